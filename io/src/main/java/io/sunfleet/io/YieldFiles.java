package io.sunfleet.io;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.SystemYield;
import io.sunfleet.fleet.Waterfall;
import io.sunfleet.io.internal.output.CsvOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what a PV system yields. Each file is written whole or not at all, with a blank for a gap. */
public final class YieldFiles {
    private YieldFiles() {}

    /** Writes {@code time_end_utc,poa_w_m2,module_temp_c,dc_kw,ac_kw}. */
    public static void writePower(SystemYield result, Path file) {
        writePower(result, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writePower(SystemYield result, OutputStream stream) {
        writePower(result, Destination.of(stream));
    }

    private static void writePower(SystemYield result, Destination target) {
        List<Series> columns = List.of(
                Checks.given("result", result).planeOfArray(), result.moduleTemperature(), result.dc(), result.ac());
        TimeGrid grid = result.ac().grid();
        CsvOutput.write(target, List.of("time_end_utc", "poa_w_m2", "module_temp_c", "dc_kw", "ac_kw"), csv -> {
            for (int i = 0; i < grid.count(); i++) {
                csv.instant(grid.endOf(i));
                for (Series column : columns) {
                    csv.number(column.value(i));
                }
                csv.endRow();
            }
        });
    }

    /** Writes {@code step,change_kwh,change_percent,remaining_kwh}. The changes add up to the AC energy. */
    public static void writeLosses(SystemYield result, Path file) {
        writeLosses(result, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeLosses(SystemYield result, OutputStream stream) {
        writeLosses(result, Destination.of(stream));
    }

    private static void writeLosses(SystemYield result, Destination target) {
        Waterfall waterfall = Checks.given("result", result).waterfall();
        CsvOutput.write(
                target,
                List.of("step", "change_kwh", "change_percent", "remaining_kwh"),
                csv -> waterfall
                        .changesKwh()
                        .forEach((step, kwh) -> csv.text(step.name().toLowerCase(Locale.ROOT))
                                .number(kwh)
                                .number(100 * waterfall.share(step))
                                .number(waterfall.kwhAfter(step))
                                .endRow()));
    }

    /** Writes {@code month,ac_kwh,coverage}, with months counted in a zone. */
    public static void writeMonths(SystemYield result, ZoneId zone, Path file) {
        writeMonths(result, zone, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeMonths(SystemYield result, ZoneId zone, OutputStream stream) {
        writeMonths(result, zone, Destination.of(stream));
    }

    private static void writeMonths(SystemYield result, ZoneId zone, Destination target) {
        Map<YearMonth, Energy> months = Checks.given("result", result).energyByMonth(zone);
        CsvOutput.write(
                target,
                List.of("month", "ac_kwh", "coverage"),
                csv -> months.forEach((month, energy) -> csv.text(month.toString())
                        .number(energy.kwh())
                        .number(energy.coverage())
                        .endRow()));
    }
}
