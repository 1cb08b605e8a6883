package io.sunfleet.io.internal.time;

import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.internal.table.BadCell;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date and time as people write them.
 *
 * @param local what the clock showed
 * @param offset that clock's offset from UTC, if the text gives it
 */
public record WrittenTime(LocalDateTime local, Optional<ZoneOffset> offset) {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:T|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)?"
                    + " ?(Z|UTC|GMT)?([-+]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?$");
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})[T :]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
    private static final Pattern UNIX = Pattern.compile("(\\d{9,10}(?:\\.\\d{1,9})?)|\\d{13}");
    private static final Pattern DATE_AND_HOUR =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-4])");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
    private static final Pattern DAY_THEN_NAME = Pattern.compile("(\\d\\d?)[- ](\\p{Alpha}{3,9})[- ](\\d{4})");
    private static final Pattern NAME_THEN_DAY = Pattern.compile("(\\p{Alpha}{3,9})\\.? (\\d\\d?),? (\\d{4})");
    private static final String REMEDY = "Write it as in 2023-06-01T12:30:00Z";

    /** Reads a stamp. The order of day and month is asked for only if the text needs it. */
    public static WrittenTime parse(String text, boolean knownUnix, Supplier<Optional<DateOrder>> order)
            throws BadCell {
        Matcher unix = UNIX.matcher(text);
        if (unix.matches()) {
            if (!knownUnix && DATE_AND_HOUR.matcher(text).matches()) {
                throw new BadCell(
                        "could be a Unix time or a date and an hour", REMEDY + ", or head the column unix_time");
            }
            long millis = new BigDecimal(text)
                    .movePointRight(unix.group(1) == null ? 0 : 3)
                    .longValue();
            return new WrittenTime(
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC), Optional.of(ZoneOffset.UTC));
        }
        try {
            return parseCalendar(spelledOut(text), order);
        } catch (DateTimeException e) {
            throw new BadCell("is not a possible date and time", REMEDY);
        }
    }

    /** Returns whether a stamp is a date with no time of day. */
    static boolean isDateAlone(String text) {
        return !spelledOut(text).contains(":") && !UNIX.matcher(text).matches();
    }

    /** Returns the order of day and month, if a stamp can be read in only one. */
    static Optional<DateOrder> orderShownBy(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.lookingAt()) {
            return Optional.empty();
        }
        if (number(date, 3) > 12) {
            return Optional.of(DateOrder.MONTH_FIRST);
        }
        return number(date, 1) > 12 || date.group(2).equals(".") ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty();
    }

    private static String spelledOut(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (!compact.matches()) {
            return text.replace('\u202f', ' ').replace('\u00a0', ' ');
        }
        return compact.replaceFirst(compact.group(4) == null ? "$1T$2:$3$5" : "$1T$2:$3:$4$5");
    }

    private static WrittenTime parseCalendar(String text, Supplier<Optional<DateOrder>> order) throws BadCell {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return new WrittenTime(date(text, order).atStartOfDay(), Optional.empty());
        }
        LocalDate date = date(text.substring(0, clock.start()).strip(), order);
        int hour = number(clock, 1);
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).equalsIgnoreCase("PM") ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        LocalTime time = LocalTime.of(hour == 24 ? 0 : hour, number(clock, 2), number(clock, 3), nanos);
        if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
            throw new BadCell("is past 24:00", REMEDY);
        }
        Optional<ZoneOffset> offset = Optional.ofNullable(clock.group(7))
                .map(signed -> ZoneOffset.of(signed.replaceFirst("^(.)(\\d:)", "$10$2")))
                .or(() -> Optional.ofNullable(clock.group(6)).map(unused -> ZoneOffset.UTC));
        return new WrittenTime(date.plusDays(hour / 24).atTime(time), offset);
    }

    private static LocalDate date(String text, Supplier<Optional<DateOrder>> order) throws BadCell {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(EIGHT_DIGITS).matches()) {
            return LocalDate.of(number(date, 1), number(date, 2), date.group(3) == null ? 1 : number(date, 3));
        }
        if (date.usePattern(DAY_THEN_NAME).matches()) {
            return LocalDate.of(number(date, 3), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(NAME_THEN_DAY).matches()) {
            return LocalDate.of(number(date, 3), month(date.group(1)), number(date, 2));
        }
        if (!date.usePattern(YEAR_LAST).matches()) {
            throw new BadCell("is not a date and time with a four-digit year", REMEDY);
        }
        Optional<DateOrder> known = order.get();
        if (known.isEmpty() && number(date, 1) != number(date, 3)) {
            throw new BadCell("could have its day or its month first", "Say which with TableOptions.withDateOrder");
        }
        return known.equals(Optional.of(DateOrder.MONTH_FIRST))
                ? LocalDate.of(number(date, 4), number(date, 1), number(date, 3))
                : LocalDate.of(number(date, 4), number(date, 3), number(date, 1));
    }

    private static Month month(String name) throws BadCell {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new BadCell("has no English month", REMEDY));
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
