package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.ShadingResult;
import io.sunfleet.io.internal.output.CsvOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the results of shading studies, given by the names of their scenes. Each file is written whole or not at all.
 */
public final class ShadingFiles {
    private ShadingFiles() {}

    /** Writes a row for each condition and a column of watts for each result. All must have as many conditions. */
    public static void writePower(Map<String, ShadingResult> results, Path file) {
        writePower(results, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writePower(Map<String, ShadingResult> results, OutputStream stream) {
        writePower(results, Destination.of(stream));
    }

    private static void writePower(Map<String, ShadingResult> results, Destination target) {
        writePower(results, Optional.empty(), target);
    }

    /** Does the same after a first column {@code time_end_utc}, for conditions that have the intervals of a grid. */
    public static void writePower(Map<String, ShadingResult> results, TimeGrid grid, Path file) {
        writePower(results, grid, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writePower(Map<String, ShadingResult> results, TimeGrid grid, OutputStream stream) {
        writePower(results, grid, Destination.of(stream));
    }

    private static void writePower(Map<String, ShadingResult> results, TimeGrid grid, Destination target) {
        if (results.values().stream()
                .anyMatch(result -> result.conditions().steps().size()
                        != Checks.given("grid", grid).count())) {
            throw new InvalidInputException("every result must have a condition for each interval of " + grid);
        }
        writePower(results, Optional.of(grid), target);
    }

    private static void writePower(Map<String, ShadingResult> results, Optional<TimeGrid> grid, Destination target) {
        List<double[]> columns =
                results.values().stream().map(ShadingResult::powerW).toList();
        if (columns.stream().mapToInt(column -> column.length).distinct().count() != 1) {
            throw new InvalidInputException("there must be at least one result, and all must have as many conditions");
        }
        List<String> headings = Stream.concat(grid.map(any -> "time_end_utc").stream(), results.keySet().stream())
                .toList();
        CsvOutput.write(target, headings, csv -> {
            for (int row = 0; row < columns.get(0).length; row++) {
                if (grid.isPresent()) {
                    csv.instant(grid.get().endOf(row));
                }
                for (double[] column : columns) {
                    csv.number(column[row]);
                }
                csv.endRow();
            }
        });
    }

    /** Writes a row of energies and losses for each result. */
    public static void writeSummary(Map<String, ShadingResult> results, Path file) {
        writeSummary(results, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSummary(Map<String, ShadingResult> results, OutputStream stream) {
        writeSummary(results, Destination.of(stream));
    }

    private static void writeSummary(Map<String, ShadingResult> results, Destination target) {
        List<String> headings = List.of(
                "scenario",
                "energy_kwh",
                "unshaded_kwh",
                "lost_light_kwh",
                "mismatch_kwh",
                "worst_cell_w",
                "solved_steps",
                "estimated_error",
                "coverage");
        CsvOutput.write(
                target,
                headings,
                csv -> results.forEach((name, result) -> csv.text(name)
                        .number(result.energyKwh())
                        .number(result.unshadedEnergyKwh())
                        .number(result.lostLightKwh())
                        .number(result.mismatchKwh())
                        .number(result.worstCellDissipationW())
                        .number(result.solvedSteps())
                        .number(result.estimatedError().orElse(Double.NaN))
                        .number(result.coverage())
                        .endRow()));
    }

    /** Writes a row for each module of each result: its string and its place there, both from 0, and its loss. */
    public static void writeModules(Map<String, ShadingResult> results, Path file) {
        writeModules(results, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeModules(Map<String, ShadingResult> results, OutputStream stream) {
        writeModules(results, Destination.of(stream));
    }

    private static void writeModules(Map<String, ShadingResult> results, Destination target) {
        CsvOutput.write(
                target,
                List.of("scenario", "string", "module", "loss_kwh"),
                csv -> results.forEach((name, result) -> {
                    double[] losses = result.moduleLossesKwh();
                    int perString = result.scene().array().modulesPerString();
                    for (int module = 0; module < losses.length; module++) {
                        int string = module / perString;
                        csv.text(name)
                                .number(string)
                                .number(module % perString)
                                .number(losses[module])
                                .endRow();
                    }
                }));
    }
}
