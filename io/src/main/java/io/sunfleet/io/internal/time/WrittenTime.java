package io.sunfleet.io.internal.time;

import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.internal.table.BadCell;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date and time as people write them.
 *
 * @param local what the clock showed
 * @param offset that clock's offset from UTC, if the text gives it as a number or as UTC
 * @param zoneName any other name of a zone that follows the time, such as {@code BST}; else empty
 * @param precision seconds if the text has a time of day; else whether it names a day, a month or a year
 */
public record WrittenTime(LocalDateTime local, Optional<ZoneOffset> offset, String zoneName, ChronoUnit precision) {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:T|_|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
                    + " ?([AP](?:\\.?M\\.?)?(?![A-Z]))?(?:Uhr)?"
                    + " ?(Z|UTC|GMT)?([-+]\\d\\d?(?::?\\d\\d)?)?(?: ?[(\\[]?([A-Z][\\w/+-]{1,40})[)\\]]?)?$");
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})[T :]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
    private static final Pattern UNIX = Pattern.compile("(\\d{9,10}(?:\\.\\d{1,9})?)|\\d{13}");
    private static final Pattern DATE_AND_HOUR =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])([01]\\d|2[0-4])");

    private static final Pattern DAY_NUMBER = Pattern.compile(WrittenDate.DAY_NUMBER + "(?:[.,](\\d{1,17}))?");

    private static final String REMEDY = WrittenDate.REMEDY;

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
            LocalDateTime utc = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
            return new WrittenTime(utc, Optional.of(ZoneOffset.UTC), "", ChronoUnit.SECONDS);
        }
        Matcher days = DAY_NUMBER.matcher(text);
        if (days.matches()) {
            return ofDayNumber(text, days.group(1) == null ? 0 : days.group(1).length());
        }
        try {
            return parseCalendar(spelledOut(text), order);
        } catch (DateTimeException e) {
            throw new BadCell("is not a possible date and time", REMEDY);
        }
    }

    /** Returns whether text is a spreadsheet's count of days. */
    static boolean isDayNumber(String text) {
        return DAY_NUMBER.matcher(text).matches();
    }

    /** Returns whether text is a stamp in any order of day and month, and could not as well be a count or a reading. */
    static boolean isClearlyOne(String text) {
        return !text.matches("[\\d.,]{0,7}|\\d+[.,]?\\d*") && isOne(text);
    }

    /** Returns whether text is a stamp in any order of day and month. */
    static boolean isOne(String text) {
        return Stream.of(DateOrder.values()).anyMatch(order -> {
            try {
                parse(text, true, () -> Optional.of(order));
                return true;
            } catch (BadCell e) {
                return false;
            }
        });
    }

    /** Takes the whole minute, if that is what was rounded to so many decimals. */
    private static WrittenTime ofDayNumber(String text, int decimals) {
        double seconds = 86_400 * Double.parseDouble(text.replace(',', '.'));
        long minute = 60 * Math.round(seconds / 60);
        boolean onMinute = Math.abs(seconds - minute) <= 86_400 * Math.pow(10, -decimals) / 2;
        return new WrittenTime(
                WrittenDate.DAY_ZERO.atStartOfDay().plusSeconds(onMinute ? minute : Math.round(seconds)),
                Optional.empty(),
                "",
                decimals == 0 ? ChronoUnit.DAYS : ChronoUnit.SECONDS);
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
            WrittenDate date = WrittenDate.parse(text, order);
            return new WrittenTime(date.first().atStartOfDay(), Optional.empty(), "", date.span());
        }
        WrittenDate date = WrittenDate.parse(text.substring(0, clock.start()).strip(), order);
        if (date.span() != ChronoUnit.DAYS) {
            throw new BadCell("has a time but no day", REMEDY);
        }
        int hour = number(clock, 1);
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).regionMatches(true, 0, "P", 0, 1) ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        LocalTime time = LocalTime.of(hour == 24 ? 0 : hour, number(clock, 2), number(clock, 3), nanos);
        if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
            throw new BadCell("is past 24:00", REMEDY);
        }
        Optional<ZoneOffset> offset = Optional.ofNullable(clock.group(7))
                .map(signed -> ZoneOffset.of(signed.replaceFirst("^(.)(\\d:)", "$10$2")))
                .or(() -> Optional.ofNullable(clock.group(6)).map(unused -> ZoneOffset.UTC));
        return new WrittenTime(
                date.first().plusDays(hour / 24).atTime(time),
                offset,
                Objects.toString(clock.group(8), ""),
                ChronoUnit.SECONDS);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
