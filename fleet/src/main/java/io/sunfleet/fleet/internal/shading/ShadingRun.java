package io.sunfleet.fleet.internal.shading;

import io.sunfleet.aggregation.Representatives;
import io.sunfleet.aggregation.TimeAggregation;
import io.sunfleet.core.Execution;
import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The power of a shaded array in every lit row of a survey.
 *
 * @param powerW for each lit row
 * @param unshadedW for each lit row, aggregated as the power is, so that the errors of the two cancel in the loss
 * @param moduleSumW for each module, the sum over all rows of its power
 * @param worstCellW the most that any cell turned into heat in a row that was solved
 * @param solved how many rows were solved
 * @param estimatedError the relative error of aggregation, if it is known
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ShadingRun(
        double[] powerW,
        double[] unshadedW,
        double[] moduleSumW,
        double worstCellW,
        int solved,
        OptionalDouble estimatedError) {

    /** Solves the array at the representatives of a survey's rows, and spreads the results over all of them. */
    public static ShadingRun solve(
            ShadingModel model, ShadeSurvey survey, TimeAggregation aggregation, Execution execution) {
        int modules = model.shaded().scene().array().moduleCount();
        double[] moduleSumW = new double[modules];
        if (survey.lit().length == 0) {
            return new ShadingRun(new double[0], new double[0], moduleSumW, 0, 0, OptionalDouble.of(0));
        }
        Representatives chosen = aggregation.choose(
                aggregation.usesBaseline() ? survey.byShadow() : survey.asPublished(),
                () -> new RowSolver(model)::powerW,
                execution);
        double[] multiplicities = chosen.multiplicities();
        double[] values = new double[chosen.count()];
        double[] worst = new double[values.length];
        double[][] taskSums = new double[ShadingModel.tasksFor(values.length)][modules];
        model.forEach("solving the array", values.length, execution, (solver, i) -> {
            values[i] = solver.powerW(chosen.conditions(i));
            worst[i] = solver.array().solver().worstCellDissipationW();
            Kernels.addScaled(
                    solver.array().modulePowersW(), multiplicities[i], taskSums[ShadingModel.taskOf(i)], modules);
        });
        double[] unshadedW = aggregation.usesBaseline()
                ? survey.unshadedW()
                : chosen.evaluate(() -> new RowSolver(model)::unshadedPowerW, execution);
        // Rows with no representative are unshaded, so their modules share alike.
        Arrays.fill(
                moduleSumW,
                Arrays.stream(chosen.expand(new double[values.length])).sum() / modules);
        for (double[] sum : taskSums) {
            Kernels.addScaled(sum, 1, moduleSumW, modules);
        }
        return new ShadingRun(
                chosen.expand(values),
                unshadedW,
                moduleSumW,
                Arrays.stream(worst).max().orElse(0),
                values.length,
                chosen.estimatedError());
    }
}
