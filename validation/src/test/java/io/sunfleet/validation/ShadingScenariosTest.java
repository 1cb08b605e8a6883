package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.aggregation.ApproximationError;
import io.sunfleet.aggregation.TimeAggregation;
import io.sunfleet.core.Preset;
import io.sunfleet.examples.launcher.SunfleetCommand;
import io.sunfleet.fleet.Conditions;
import io.sunfleet.fleet.ShadingLevel;
import io.sunfleet.fleet.ShadingResult;
import io.sunfleet.fleet.ShadingStudy;
import io.sunfleet.io.ConditionFiles;
import io.sunfleet.io.Scenes;
import io.sunfleet.pvmodel.LitArray;
import io.sunfleet.pvmodel.OperatingPoint;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.SolarModule;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import io.sunfleet.testing.SharedData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The paper's 13 scenarios under a typical year of Piedmont, against brute-force ray casting. */
class ShadingScenariosTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/shading.md");

    private static final Program SUNFLEET = SunfleetCommand::run;

    private static Path scenarios() {
        return SharedData.file("reference/shading_scenarios.csv");
    }

    private static Path conditions() {
        return SharedData.file("data/piedmont/conditions.csv");
    }

    @Test
    void everyYearMeetsTheReference(@TempDir Path out) {
        double worst = 0;
        for (String level : List.of("cell", "submodule", "module", "unshaded")) {
            SUNFLEET.succeeding(
                    "shade", "--scenarios", scenarios(), "--conditions", conditions(), "--level", level, "--out", out);
            for (Row year : Row.ofFile(SharedData.file("reference/shading_years.csv"))) {
                double[] power = Row.column(out.resolve("power.csv"), year.text("scenario"));
                double kwh = Arrays.stream(power).sum() / 1000;
                assertThat(power).hasSize(4228);
                assertThat(kwh)
                        .as("%s, %s", year.text("scenario"), level)
                        .isCloseTo(year.number(level + "_kwh"), withinPercentage(0.3));
                worst = Math.max(worst, Math.abs(kwh / year.number(level + "_kwh") - 1));
            }
        }
        MANUAL.quotes("within %.3f %% of brute-force ray casting", 100 * worst);
    }

    @Test
    void theManualHasTheWorstDifferenceFromCircuitSimulation() {
        double worst = 0;
        for (Row row : Row.ofReference("shaded_arrays.csv")) {
            LitArray lit = PvArray.of(SolarModule.reference(), (int) row.number("strings"), (int)
                            row.number("modules_per_string"))
                    .inLight(1000 * row.number("suns"), 25);
            for (double[] p : row.groups("patches")) {
                lit = lit.withPatch(
                        (int) p[0], (int) p[1], (int) p[2], (int) p[3], (int) p[4], (int) p[5], 1000 * p[6]);
            }
            OperatingPoint best = lit.curve().maximumPower();
            worst = Math.max(worst, Math.abs(lit.powerW() / row.number("pmp_w") - 1));
            worst = Math.max(worst, Math.abs(best.voltageV() / row.number("vmp_v") - 1));
        }
        MANUAL.quotes("| 60 arrays | %.3f %% in power and in voltage |", 100 * worst);
    }

    @Test
    void aggregationKeepsThePublishedErrorAndTheDefaultBeatsIt() {
        Conditions year = ConditionFiles.read(conditions());
        double published = 0;
        double byDefault = 0;
        DoubleSummaryStatistics publishedLoss = new DoubleSummaryStatistics();
        DoubleSummaryStatistics defaultLoss = new DoubleSummaryStatistics();
        for (Scene scene : Scenes.read(scenarios()).values()) {
            Function<UnaryOperator<ShadingStudy.Builder>, ShadingResult> run =
                    choice -> choice.apply(ShadingStudy.builder().scene(scene).level(ShadingLevel.SUBMODULE))
                            .build()
                            .simulate(year);
            ShadingResult exact = run.apply(study -> study);
            ToDoubleFunction<ShadingResult> error =
                    result -> ApproximationError.relativeError(result.powerW(), exact.powerW());
            published += error.applyAsDouble(
                            run.apply(study -> study.preset(Preset.PUBLISHED).reduce(0.8)))
                    / 13;
            byDefault += error.applyAsDouble(run.apply(study -> study.reduce(0.8))) / 13;
            ToDoubleFunction<ShadingResult> lossError =
                    result -> Math.abs(ApproximationError.relativeDifference(result.lossW(), exact.lossW()));
            publishedLoss.accept(lossError.applyAsDouble(
                    run.apply(study -> study.preset(Preset.PUBLISHED).reduce(0.9))));
            defaultLoss.accept(lossError.applyAsDouble(run.apply(study -> study.reduce(0.9))));
            assertThat(error.applyAsDouble(run.apply(study -> study.aggregation(TimeAggregation.withinError(0.003)))))
                    .isLessThanOrEqualTo(0.003);
        }
        assertThat(published).isBetween(0.025, 0.035);
        assertThat(byDefault).isLessThanOrEqualTo(0.005);
        assertThat(defaultLoss.getMax()).isLessThanOrEqualTo(0.02);
        MANUAL.quotes("at 80 %% reduction | %.1f %% | %.3f %% |", 100 * published, 100 * byDefault);
        MANUAL.quotes(
                "mean, worst | %.1f %%, %.0f %% | %.1f %%, %.1f %% |",
                100 * publishedLoss.getAverage(),
                100 * publishedLoss.getMax(),
                100 * defaultLoss.getAverage(),
                100 * defaultLoss.getMax());
        MANUAL.quotesOn("README.md", "left out | %.1f %% | %.2f %% |", 100 * published, 100 * byDefault);
    }
}
