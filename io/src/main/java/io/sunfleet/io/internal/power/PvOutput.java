package io.sunfleet.io.internal.power;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.provider.ProviderLines;
import io.sunfleet.io.internal.provider.ProviderTime;
import io.sunfleet.io.internal.series.ColumnReadings;
import io.sunfleet.io.internal.series.RowStamps;
import io.sunfleet.io.internal.series.TimeGridFitter;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers of PVOutput's API, which have no header and separate their records with semicolons: a system's latest
 * statuses, its status history, or its daily outputs. All are in the system's local time.
 */
final class PvOutput {
    static final Pattern SIGNATURE =
            Pattern.compile("\\A[\\s\"]*+\\d{8}\"?([,;\\t])\"?(\\d\\d?:\\d\\d(:00)?( [AP]M)?|\\d++)\"?\\1"
                    + "([^;\\r\\n,]*+,|[^;\\t\\r\\n]*+[;\\t]){5}");
    /** A spreadsheet that has one record in each row puts its own separator after the date. */
    private static final Pattern ONE_RECORD = Pattern.compile("[\\s\"]*+\\d{8}\"?([;\\t]).*");

    private static final int ENERGY_OF_DAY = 1;
    private static final int CONDITION_OF_DAY = 7;
    /** In the history, this place holds the efficiency in kWh/kW. */
    private static final int LATEST_POWER = 3;

    private static final int POWER = 4;
    private static final int AVERAGE_POWER = 5;
    private static final int LEAST_FIELDS = 8;
    /** The lengths of a record, without and with the six extended values. */
    private static final List<Integer> LATEST_FIELDS = List.of(9, 15);

    private static final List<Integer> HISTORY_FIELDS = List.of(11, 17);

    private final ProviderLines lines;
    private final ZoneId zone;
    private final RowStamps stamps;
    private final ColumnReadings readings;
    private @Nullable ZoneOffset offsetOfDays;

    private PvOutput(ProviderLines lines, ZoneId zone, RowStamps stamps, ColumnReadings readings) {
        this.lines = lines;
        this.zone = zone;
        this.stamps = stamps;
        this.readings = readings;
    }

    static Series read(Path file, ProviderLines lines, ReadSettings settings) {
        ZoneId zone = settings.zone()
                .orElseThrow(() -> new FileFault(
                        file,
                        "PVOutput's stamps are in the system's local time, which it does not state",
                        "Give the zone with TableOptions.withZone"));
        RowStamps stamps = new RowStamps(file, "");
        PvOutput output = new PvOutput(
                lines, zone, stamps, new ColumnReadings(stamps, "", UnitConversion.ratio(1, 1e6), settings));
        while (lines.next()) {
            records(lines.written()).forEach(output::add);
        }
        boolean daily = output.offsetOfDays != null;
        Label label = daily
                ? Label.START
                : settings.settle(Setting.LABEL, Optional.of(Label.END)).orElseThrow();
        TimeGrid grid = TimeGridFitter.survey(
                        List.of(output.stamps), daily ? Optional.of(Duration.ofDays(1)) : settings.step())
                .grid(label, 1);
        return output.readings.drain(grid, label, Unit.MEGAWATTS, mw -> mw);
    }

    private static Stream<List<String>> records(String line) {
        Matcher row = ONE_RECORD.matcher(line);
        return (row.matches()
                        ? Stream.of(line.replace(',', '.').replace(row.group(1), ","))
                        : Stream.of(line.split("[;\\t]", -1)))
                .map(entry -> entry.replace("\"", "")
                        .replaceFirst("(?<![,\\s])[,\\s]++$", "")
                        .strip())
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Stream.of(entry.split(",", -1)).map(String::strip).toList());
    }

    private void add(List<String> fields) {
        if (fields.size() < LEAST_FIELDS) {
            throw lines.refuse("a record has " + Text.count(fields.size(), "field") + " but needs " + LEAST_FIELDS);
        }
        boolean daily = !fields.get(1).contains(":");
        if (stamps.size() > 0 && daily != (offsetOfDays != null)) {
            throw lines.refuse("daily outputs and statuses are mixed");
        }
        if (daily) {
            addDay(fields);
        } else {
            addStatus(fields);
        }
    }

    /** Days are kept in standard time, so that all are 24 hours long. */
    private void addDay(List<String> fields) {
        if (fields.get(CONDITION_OF_DAY).matches("[\\d.]++")) {
            throw lines.refuse("the record has no weather condition, so it is a team's and not one system's");
        }
        LocalDateTime start = ProviderTime.local(fields.get(0));
        if (offsetOfDays == null) {
            offsetOfDays = zone.getRules().getStandardOffset(start.toInstant(ZoneOffset.UTC));
        }
        stamps.add(lines.line(), start.toInstant(offsetOfDays).toEpochMilli(), 0);
        readings.add(lines.number("energy", fields.get(ENERGY_OF_DAY)) / 24);
    }

    /** A day's first status has no average, so its instantaneous power stands in. */
    private void addStatus(List<String> fields) {
        LocalDateTime local = ProviderTime.local(fields.get(0) + " " + fields.get(1));
        if (zone.getRules().getValidOffsets(local).size() != 1) {
            throw lines.refuse(local + " is not one instant in " + zone + ", whose clocks changed then");
        }
        stamps.add(lines.line(), local.atZone(zone).toInstant().toEpochMilli(), 0);
        if (!isHistory(fields)) {
            readings.add(lines.number("power", fields.get(LATEST_POWER)));
            return;
        }
        double average = lines.number("average power", fields.get(AVERAGE_POWER));
        readings.add(Double.isNaN(average) ? lines.number("power", fields.get(POWER)) : average);
    }

    /** The latest status and the history order their fields differently. Only an efficiency has decimals. */
    private boolean isHistory(List<String> fields) {
        if (fields.get(LATEST_POWER).matches("\\d\\d?\\.\\d*[1-9]\\d*|0\\.000")
                || HISTORY_FIELDS.contains(fields.size())) {
            return true;
        }
        if (!LATEST_FIELDS.contains(fields.size())) {
            throw lines.refuse("a status has " + fields.size() + " fields, but the latest has 9 or 15 and one of the"
                    + " history 11 or 17");
        }
        return false;
    }
}
