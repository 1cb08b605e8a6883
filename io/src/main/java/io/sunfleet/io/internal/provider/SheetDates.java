package io.sunfleet.io.internal.provider;

import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.time.WrittenTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the stamps of one provider's file, however a spreadsheet has respelled them. Not thread-safe. */
final class SheetDates {
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<![\\d./-])(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|(?<!-)\\d\\d)(?![\\d./-])");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d++)?");
    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    /** The reanalyses begin in 1940. */
    private static final int FIRST_SHORT_YEAR = 1940;

    private static final int MINUTES_A_DAY = 1440;
    /** Enough to pass midnight in a file of minutes. */
    private static final int LOOK_AHEAD_CHARS = 1 << 20;

    private final ProviderLines lines;
    private final WeatherRecorder recorder;
    private final Optional<DateOrder> usualOrder;
    private @Nullable DateOrder order;
    private @Nullable Boolean yearsLast;

    /** Takes the order in which the provider itself writes day and month, if it puts the year last. */
    SheetDates(ProviderLines lines, WeatherRecorder recorder, Optional<DateOrder> usualOrder) {
        this.lines = lines;
        this.recorder = recorder;
        this.usualOrder = usualOrder;
    }

    SheetDates(ProviderLines lines, WeatherRecorder recorder) {
        this(lines, recorder, Optional.empty());
    }

    /** Returns the date and time that a stamp of the current row shows, leaving aside any offset. */
    LocalDateTime local(String text) {
        return stamp(text).local();
    }

    WrittenTime stamp(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        boolean yearLast = date.lookingAt();
        if (yearsLast != null && !text.isEmpty() && Character.isDigit(text.charAt(0)) && yearsLast != yearLast) {
            throw lines.refuse(FileFault.quote(text) + " is not written as the dates above it are. A spreadsheet that"
                    + " converts only some dates has exchanged their days and months");
        }
        yearsLast = yearLast;
        if (SERIAL.matcher(text).matches()) {
            return new WrittenTime(SERIAL_ZERO.plusMinutes(minutes(text)), Optional.empty(), "", ChronoUnit.SECONDS);
        }
        return ProviderTime.stamp(yearLast ? date(date) + text.substring(date.end()) : text);
    }

    /** Respells a time of day that a spreadsheet has saved as a share of a day, or on one of its first days. */
    static String clock(String text) {
        return text.matches("[01]([.,]\\d++)?")
                ? LocalTime.MIDNIGHT.plusMinutes(minutes(text)).toString()
                : text.replaceFirst("^\\S*(1899|1900)\\S*?([ T]|$)", "");
    }

    private static long minutes(String days) {
        return Math.round(MINUTES_A_DAY * Double.parseDouble(days.replace(',', '.')));
    }

    private LocalDate date(MatchResult date) {
        if (order == null) {
            order = findOrder(date);
        }
        int year = number(date, 4);
        if (date.group(4).length() == 2) {
            year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
            recorder.note("has years of two digits, taken to lie between 1940 and 2039");
        }
        return order == DateOrder.DAY_FIRST
                ? LocalDate.of(year, number(date, 3), number(date, 1))
                : LocalDate.of(year, number(date, 1), number(date, 3));
    }

    /** A provider's rows run from day to day, so the day is the number that passes 12 or that changes alone. */
    private DateOrder findOrder(MatchResult first) {
        List<MatchResult> dates = YEAR_LAST
                .matcher(first.group() + "\n" + lines.ahead(LOOK_AHEAD_CHARS))
                .results()
                .toList();
        long vote = evidenceOfDay(dates, 1, 3) - evidenceOfDay(dates, 3, 1);
        if (vote != 0 || number(first, 1) == number(first, 3)) {
            return vote > 0 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        return recorder.dateOrder()
                .or(() -> first.group(2).equals(".") ? Optional.of(DateOrder.DAY_FIRST) : usualOrder)
                .orElseThrow(() -> lines.refuse(
                        FileFault.quote(first.group()) + " could have its day or its month first",
                        "Say which with TableOptions.withDateOrder"));
    }

    private static long evidenceOfDay(List<MatchResult> dates, int day, int month) {
        return IntStream.range(0, dates.size())
                .filter(i -> number(dates.get(i), day) > 12
                        || (i > 0
                                && number(dates.get(i), day) == number(dates.get(i - 1), day) + 1
                                && number(dates.get(i), month) == number(dates.get(i - 1), month)
                                && number(dates.get(i), 4) == number(dates.get(i - 1), 4)))
                .count();
    }

    private static int number(MatchResult date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
