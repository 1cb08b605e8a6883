package io.sunfleet.fleet;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.shading.LossMapping;
import io.sunfleet.fleet.internal.shading.ShadeSurvey;
import io.sunfleet.fleet.internal.shading.ShadingModel;
import io.sunfleet.fleet.internal.shading.ShadingRun;
import io.sunfleet.pvmodel.IvCurve;
import io.sunfleet.pvmodel.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What shading costs an array over some conditions. Power and energy are DC, at the maximum power point. Immutable. */
public final class ShadingResult {
    private final ShadingModel model;
    private final ShadeSurvey survey;
    private final ShadingRun run;
    private final Execution execution;
    private final List<String> notes;

    ShadingResult(ShadingModel model, ShadeSurvey survey, ShadingRun run, Execution execution, List<String> notes) {
        this.model = model;
        this.survey = survey;
        this.run = run;
        this.execution = execution;
        this.notes = notes;
    }

    /** Returns the array and its surroundings. */
    public Scene scene() {
        return model.shaded().scene();
    }

    /** Returns the conditions, to whose rows the arrays of this result belong. */
    public Conditions conditions() {
        return survey.conditions();
    }

    /** Returns the power in W for each row: 0 in the dark and NaN in a gap. */
    public double[] powerW() {
        return forEveryRow(i -> run.powerW()[i]);
    }

    /** Returns the power in W for each row if nothing cast shade. */
    public double[] unshadedPowerW() {
        return forEveryRow(i -> run.unshadedW()[i]);
    }

    /** Returns unshaded less shaded power in W for each row: the paper's equation 3.5. */
    public double[] lossW() {
        return forEveryRow(i -> run.unshadedW()[i] - run.powerW()[i]);
    }

    private double[] forEveryRow(IntToDoubleFunction ofLitRow) {
        double[] values = conditions().steps().stream()
                .mapToDouble(step -> ShadeSurvey.isGap(step) ? Double.NaN : 0)
                .toArray();
        for (int i = 0; i < survey.lit().length; i++) {
            values[survey.lit()[i]] = ofLitRow.applyAsDouble(i);
        }
        return values;
    }

    /** Returns the energy in kWh of all rows that have power. */
    public double energyKwh() {
        return kwh(Arrays.stream(run.powerW()).sum());
    }

    /** Returns the energy in kWh if nothing cast shade. */
    public double unshadedEnergyKwh() {
        return kwh(Arrays.stream(run.unshadedW()).sum());
    }

    /** Returns the part of the loss, in kWh, that is in proportion to the light that shade takes. */
    public double lostLightKwh() {
        return kwh(IntStream.range(0, survey.lit().length)
                .mapToDouble(i -> survey.unshadedW()[i] - survey.withoutMismatchW(i))
                .sum());
    }

    /** Returns the rest of the loss in kWh, which comes of cells that differ having to share a current or a voltage. */
    public double mismatchKwh() {
        return unshadedEnergyKwh() - energyKwh() - lostLightKwh();
    }

    /** Returns the loss in kWh of each module, string by string. They add up to the array's. */
    public double[] moduleLossesKwh() {
        double unshaded = unshadedEnergyKwh() / run.moduleSumW().length;
        return Arrays.stream(run.moduleSumW()).map(sum -> unshaded - kwh(sum)).toArray();
    }

    /** Returns the most power in W that any one cell turned into heat, over the steps that were solved. */
    public double worstCellDissipationW() {
        return run.worstCellW();
    }

    /** Returns the share of rows that have power, from 0 to 1. */
    public double coverage() {
        return 1
                - (double) conditions().steps().stream()
                                .filter(ShadeSurvey::isGap)
                                .count()
                        / conditions().steps().size();
    }

    /** Returns at how many conditions the shaded array was solved. Rows with no shade need no solving. */
    public int solvedSteps() {
        return run.solved();
    }

    /** Returns the relative error of aggregation that a sample showed, or 0 if it is exact; nothing if unchecked. */
    public OptionalDouble estimatedError() {
        return run.estimatedError();
    }

    /** Solves one row that has light exactly, and returns the array's I-V curve. */
    public IvCurve curve(int row) {
        int i = Arrays.binarySearch(survey.lit(), row);
        if (i < 0) {
            throw new InvalidInputException("row " + row + " of the conditions has no light, and so no curve");
        }
        return model.curve(survey.exposures()[i]);
    }

    /**
     * Works out the loss by sun position. Bins that the conditions visit with some beam have their mean loss, and
     * the rest are solved under a fair sky, so the loss also serves other years.
     */
    public ShadingLoss lossBySunPosition() {
        return new ShadingLoss(LossMapping.of(model, survey, run, execution));
    }

    /** Returns what was assumed or found suspect on the way, as sentences. */
    public List<String> notes() {
        return notes;
    }

    private double kwh(double sumW) {
        return sumW * conditions().step().toSeconds() / 3.6e6;
    }

    @Override
    public String toString() {
        return "ShadingResult[" + Text.energy(energyKwh() / 1000) + " of " + Text.energy(unshadedEnergyKwh() / 1000)
                + "; " + Text.energy(lostLightKwh() / 1000) + " lost as light and " + Text.energy(mismatchKwh() / 1000)
                + " as mismatch]";
    }
}
