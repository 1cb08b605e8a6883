package io.sunfleet.io.internal.time;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The numbered intervals of a day, as markets settle them: a day on which the clocks change has fewer or more. */
final class DayPeriods {
    private static final Duration HALF_HOUR = Duration.ofMinutes(30);

    /** A date and then a period's number, which a row of totals has not. */
    private static final Pattern DATED_NUMBER = Pattern.compile(".{0,30}\\d.{0,30} (\\d{1,4})(?:[.,]0+)?");

    private final Table table;
    private final TableField field;
    private final Duration length;

    private DayPeriods(Table table, TableField field, Duration length) {
        this.table = table;
        this.field = field;
        this.length = length;
    }

    /** Finds the length of a period: from the settings, else from how many a day has, else from the heading. */
    static DayPeriods of(Table table, TableField field, TableField date) {
        int most = table.sample(List.of(date, field)).stream()
                .map(DATED_NUMBER::matcher)
                .filter(Matcher::matches)
                .mapToInt(row -> Integer.parseInt(row.group(1)))
                .max()
                .orElse(0);
        boolean settlement = Spelling.key(field.heading()).matches("sp|settlement.*|trading.*");
        boolean wholeDay = table.sample(date).distinct().count() > 1 || most > 50;
        Optional<Duration> shown = Stream.of(60, 30, 15, 5)
                .filter(minutes -> most <= 25 * 60 / minutes && wholeDay && most >= 23 * 60 / minutes)
                .map(Duration::ofMinutes)
                .findFirst();
        Duration length = table.settings()
                .settle(Setting.STEP, settlement && most <= 50 ? Optional.of(HALF_HOUR) : shown)
                .orElseThrow(() -> table.header()
                        .refuse(
                                field.heading(),
                                "nothing shows how long a period is",
                                "Give its length with TableOptions.withStep"));
        return new DayPeriods(table, field, length);
    }

    long lengthMillis() {
        return length.toMillis();
    }

    /** Returns when the current row's period begins, in milliseconds since 1970. */
    long start(LocalDate day, ZoneId zone) {
        Instant midnight = day.atStartOfDay(zone).toInstant();
        long periods = Duration.between(
                        midnight, day.plusDays(1).atStartOfDay(zone).toInstant())
                .dividedBy(length);
        double number = table.requiredNumber(field);
        if (number != Math.rint(number) || number < 1 || number > periods) {
            throw table.refuse(
                    field.heading(),
                    day + " has periods 1 to " + periods + " of " + Text.duration(length) + " in " + zone + ", not "
                            + Text.number(number),
                    "Correct it, or give the market's own zone, such as Europe/London, with TableOptions.withZone");
        }
        return midnight.toEpochMilli() + ((long) number - 1) * lengthMillis();
    }
}
