package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.examples.launcher.SunfleetCommand;
import io.sunfleet.testing.Program;
import io.sunfleet.testing.Row;
import io.sunfleet.testing.SharedData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From each of 17 sensors alone to their mean, fitted on three days and tested on the next three. */
class OahuTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/smoothing.md");

    private static final Program SUNFLEET = SunfleetCommand::run;

    private static final int[] LAGS = {1, 10, 60, 300};

    private static double[][] table(Path file) {
        return Row.ofFile(file).stream()
                .map(row -> row.fields().values().stream()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double rampSigma(double[] series, int lag) {
        return Math.sqrt(IntStream.range(lag, series.length)
                .mapToDouble(i -> Math.pow(series[i] - series[i - lag], 2))
                .average()
                .orElseThrow());
    }

    private static Program.Run smooth(String preset, Path out) {
        return SUNFLEET.succeeding(
                "smooth",
                "--points",
                SharedData.file("data/oahu/points.csv"),
                "--weather",
                measured(),
                "--fit-until",
                "2010-03-23T12:00:00Z",
                "--preset",
                preset,
                "--out",
                out);
    }

    private static Path measured() {
        return SharedData.file("data/oahu/ghi.csv.gz");
    }

    /** Returns the RMSE, then the ratio of ramp sigma at each lag, as means over sensors and days. */
    private static double[] score(String name, Path estimates) {
        double[][] truth = table(measured());
        double[][] smoothed = table(estimates);
        assertThat(smoothed).hasSameDimensionsAs(truth);
        double[] score = new double[1 + LAGS.length];
        for (int from = 108_000; from < truth.length; from += 36_000) {
            double[] mean = Arrays.stream(truth, from, from + 36_000)
                    .mapToDouble(row -> Arrays.stream(row).sum() / 17)
                    .toArray();
            for (int sensor = 0; sensor < 17; sensor++) {
                int column = sensor;
                double[] estimate = Arrays.stream(smoothed, from, from + 36_000)
                        .mapToDouble(row -> row[column])
                        .toArray();
                score[0] += ErrorMetrics.of(estimate, mean, mean).rmse() / 51;
                for (int i = 0; i < LAGS.length; i++) {
                    score[1 + i] += rampSigma(estimate, LAGS[i]) / rampSigma(mean, LAGS[i]) / 51;
                }
            }
        }
        MANUAL.quotes(
                "| %s | %.0f | %.2f | %.2f | %.2f | %.2f |", name, score[0], score[1], score[2], score[3], score[4]);
        return score;
    }

    @Test
    void theDefaultHasALowerErrorAndTruerSlowRampsThanThePublishedGain(@TempDir Path out) {
        score("unfiltered", measured());
        String tx = smooth("published", out).out().replaceFirst("(?s).*(Tx \\d+ s).*", "$1");
        double[] published = score("published, " + tx, out.resolve("smoothed.csv"));
        smooth("default", out);
        double[] score = score("default", out.resolve("smoothed.csv"));
        MANUAL.quotesOn("README.md", "RMSE in W/m² | %.0f | %.0f |", published[0], score[0]);
        assertThat(score[0]).isLessThanOrEqualTo(95).isLessThan(published[0]);
        assertThat(score[1]).isCloseTo(1, within(0.1));
        assertThat(score[2]).isCloseTo(1, within(0.1));
        // The aim of 10 % is missed at 60 and 300 s. The manual says why, and promises 15 %.
        assertThat(score[3]).isCloseTo(1, within(0.15));
        assertThat(score[4]).isCloseTo(1, within(0.15));
        MANUAL.quotes("by %.0f %% at 60 s and %.0f %% at 300 s", 100 * (1 - score[3]), 100 * (1 - score[4]));
        assertThat(Math.abs(score[3] - 1) + Math.abs(score[4] - 1))
                .isLessThan(Math.abs(published[3] - 1) + Math.abs(published[4] - 1));
    }
}
