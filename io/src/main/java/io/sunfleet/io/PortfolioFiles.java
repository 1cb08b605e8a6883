package io.sunfleet.io;

import io.sunfleet.core.internal.Destination;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.PortfolioResult;
import io.sunfleet.fleet.Statistic;
import io.sunfleet.io.internal.output.CsvOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the results of portfolio simulations. Each file is written whole or not at all. */
public final class PortfolioFiles {
    private PortfolioFiles() {}

    /** Writes the table {@code statistic,value,standard_error}. */
    public static void writeSummary(PortfolioResult result, Path file) {
        writeSummary(result, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSummary(PortfolioResult result, OutputStream stream) {
        writeSummary(result, Destination.of(stream));
    }

    private static void writeSummary(PortfolioResult result, Destination target) {
        CsvOutput.write(
                target,
                List.of("statistic", "value", "standard_error"),
                csv -> statistics(result)
                        .forEach((name, statistic) -> csv.text(name)
                                .number(statistic.value())
                                .number(statistic.standardError())
                                .endRow()));
    }

    /** Writes the table {@code scenario,statistic,value,standard_error}. */
    public static void writeComparison(Map<String, PortfolioResult> results, Path file) {
        writeComparison(results, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeComparison(Map<String, PortfolioResult> results, OutputStream stream) {
        writeComparison(results, Destination.of(stream));
    }

    private static void writeComparison(Map<String, PortfolioResult> results, Destination target) {
        CsvOutput.write(
                target,
                List.of("scenario", "statistic", "value", "standard_error"),
                csv -> results.forEach((scenario, result) -> statistics(result)
                        .forEach((name, statistic) -> csv.text(scenario)
                                .text(name)
                                .number(statistic.value())
                                .number(statistic.standardError())
                                .endRow())));
    }

    private static Map<String, Statistic> statistics(PortfolioResult result) {
        Map<String, Statistic> rows = new LinkedHashMap<>();
        rows.put("runs", plain(result.runs()));
        rows.put("capacity_mw", plain(result.capacityMw()));
        rows.put("wind_capacity_mw", plain(result.windCapacityMw()));
        rows.put("mean_mw", result.meanMw());
        rows.put("sigma_mw", result.sigmaMw());
        rows.put("relative_sigma", result.relativeSigma());
        rows.put("capacity_factor", result.capacityFactor());
        rows.put("annual_p50_mwh", result.annualMwhExceeded(0.5));
        rows.put("annual_p90_mwh", result.annualMwhExceeded(0.9));
        rows.put("ramp_sigma_mw", result.rampSigmaMw());
        for (double probability : new double[] {0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999}) {
            rows.put(
                    "output_q" + Text.number(probability) + "_mw",
                    result.output().quantileMw(probability));
            rows.put("ramp_q" + Text.number(probability) + "_mw", result.ramps().quantileMw(probability));
        }
        result.spells().forEach((level, spells) -> {
            String name = (level.isBelow() ? "below_" : "above_") + Text.number(level.shareOfCapacity());
            rows.put(name + "_share_of_hours", spells.shareOfHours());
            rows.put(name + "_chance_of_" + level.hours() + "_hours", spells.chanceOfStaying());
            rows.put(name + "_yearly_longest_hours", spells.longestHoursInAYear());
            rows.put(name + "_longest_hours", plain(spells.longestHours()));
        });
        result.steadiestWindShareOfEnergy()
                .ifPresent(share -> rows.put("steadiest_wind_share_of_energy", plain(share)));
        result.steadiestWindShareOfCapacity()
                .ifPresent(share -> rows.put("steadiest_wind_share_of_capacity", plain(share)));
        return rows;
    }

    private static Statistic plain(double value) {
        return new Statistic(value, Double.NaN);
    }
}
