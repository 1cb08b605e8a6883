package io.sunfleet.io.internal.time;

import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.BadCell;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A day, a month or a year as people write it.
 *
 * @param first its first day
 * @param span how long it lasts
 */
record WrittenDate(LocalDate first, ChronoUnit span) {
    static final String REMEDY = "Write it as in 2023-06-01T12:30:00Z";

    /** The day from which spreadsheets count. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** A spreadsheet's count of days, from about 1982 to 2064. */
    static final Pattern DAY_NUMBER = Pattern.compile("[345]\\d{4}");

    private static final String NAME = "(\\p{L}{3,10})\\.?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern IN_ANY_ORDER = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?" + NAME + "[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY = Pattern.compile(NAME + " (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final Pattern YEAR_THEN_MONTH =
            Pattern.compile("((?:19|2\\d)\\d\\d)(?:[-/. M]|(?=\\d\\d$))(\\d\\d?|\\p{L}{3,10})");
    private static final Pattern MONTH_THEN_YEAR =
            Pattern.compile("(\\d\\d?|\\p{L}{3,10})\\.?(?:[-/. ](?=\\d{4})|(?<=\\p{L})-)(\\d{4}|\\d\\d)");
    private static final Pattern YEAR = Pattern.compile("((?:19|20|21)\\d\\d)(?:\\.0)?");
    /** Two decimals up to 12 are a month. */
    private static final Pattern DECIMAL_YEAR =
            Pattern.compile("((?:19|20)\\d\\d)(?!\\.(?:0[1-9]|1[0-2])$)(\\.\\d{1,9})");

    private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-(\\d{3})");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?i)^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? ");
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl");

    /** Two-digit years from this one on are in the last century. */
    private static final int FIRST_OF_LAST_CENTURY = 70;

    private static WrittenDate day(int year, int month, int day) {
        return new WrittenDate(LocalDate.of(fullYear(year), month, day), ChronoUnit.DAYS);
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year >= FIRST_OF_LAST_CENTURY ? 1900 : 2000);
    }

    /** Reads a date. The order of its numbers is asked for only if the text needs it. */
    static WrittenDate parse(String text, Supplier<Optional<DateOrder>> order) throws BadCell {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(EIGHT_DIGITS).matches()) {
            return new WrittenDate(LocalDate.of(number(date, 1), number(date, 2), number(date, 3)), ChronoUnit.DAYS);
        }
        if (date.usePattern(IN_ANY_ORDER).matches()) {
            return inOrder(date, order.get());
        }
        if (date.reset(WEEKDAY.matcher(text).replaceFirst(""))
                .usePattern(DAY_THEN_NAME)
                .matches()) {
            return day(number(date, 3), month(date.group(2)), number(date, 1));
        }
        if (date.usePattern(NAME_THEN_DAY).matches()) {
            return day(number(date, 3), month(date.group(1)), number(date, 2));
        }
        if (date.usePattern(DAY_OF_YEAR).matches()) {
            return new WrittenDate(LocalDate.ofYearDay(number(date, 1), number(date, 2)), ChronoUnit.DAYS);
        }
        if (date.usePattern(DAY_NUMBER).matches()) {
            return new WrittenDate(DAY_ZERO.plusDays(Integer.parseInt(date.group())), ChronoUnit.DAYS);
        }
        return coarse(date);
    }

    /** Reads a year or a month. */
    private static WrittenDate coarse(Matcher date) throws BadCell {
        if (date.usePattern(YEAR).matches()) {
            return new WrittenDate(LocalDate.of(number(date, 1), 1, 1), ChronoUnit.YEARS);
        }
        if (date.usePattern(DECIMAL_YEAR).matches()) {
            Year year = Year.of(number(date, 1));
            return new WrittenDate(
                    year.atDay(1 + (int) (year.length() * Double.parseDouble(date.group(2)))), ChronoUnit.MONTHS);
        }
        if (date.usePattern(YEAR_THEN_MONTH).matches()) {
            return new WrittenDate(LocalDate.of(number(date, 1), month(date.group(2)), 1), ChronoUnit.MONTHS);
        }
        if (date.usePattern(MONTH_THEN_YEAR).matches()) {
            return new WrittenDate(LocalDate.of(fullYear(number(date, 2)), month(date.group(1)), 1), ChronoUnit.MONTHS);
        }
        throw new BadCell("is not a date and time", REMEDY);
    }

    private static WrittenDate inOrder(Matcher date, Optional<DateOrder> known) throws BadCell {
        boolean shortYear = date.group(4).length() == 2;
        Optional<DateOrder> order = known.filter(given -> shortYear || given != DateOrder.YEAR_FIRST);
        boolean yearMayLead = shortYear && date.group(2).equals("-");
        if (order.isEmpty() && (yearMayLead || number(date, 1) != number(date, 3))) {
            throw new BadCell(
                    shortYear
                            ? "could have its day, its month or its year first"
                            : "could have its day or its month first",
                    "Say which with TableOptions.withDateOrder");
        }
        return switch (order.orElse(DateOrder.DAY_FIRST)) {
            case DAY_FIRST -> day(number(date, 4), number(date, 3), number(date, 1));
            case MONTH_FIRST -> day(number(date, 4), number(date, 1), number(date, 3));
            case YEAR_FIRST -> day(number(date, 1), number(date, 3), number(date, 4));
        };
    }

    /** Returns whether text begins with three numbers of two digits, any of which could be the year. */
    static boolean hasShortYear(String text) {
        Matcher date = IN_ANY_ORDER.matcher(text);
        return date.lookingAt() && date.group(4).length() == 2;
    }

    /** Returns the order of the numbers in a column's dates, if they can be read in only one. */
    static Optional<DateOrder> orderShownBy(List<String> cells) {
        List<MatchResult> dates = cells.stream()
                .map(IN_ANY_ORDER::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::toMatchResult)
                .toList();
        if (dates.stream().anyMatch(date -> date.group(4).length() == 2 && number(date, 1) > 31)) {
            return Optional.of(DateOrder.YEAR_FIRST);
        }
        // Where the last number moves more than the first, it is more likely the day than the year.
        boolean lastMovesMost = distinct(dates, 4) > distinct(dates, 1);
        return dates.stream()
                .filter(date -> date.group(4).length() == 4
                        || !(lastMovesMost || date.group(2).equals("-")))
                .flatMap(date -> orderWithYearLast(date).stream())
                .findFirst();
    }

    private static long distinct(List<MatchResult> dates, int group) {
        return dates.stream().map(date -> date.group(group)).distinct().count();
    }

    private static Optional<DateOrder> orderWithYearLast(MatchResult date) {
        if (number(date, 3) > 12) {
            return Optional.of(DateOrder.MONTH_FIRST);
        }
        return number(date, 1) > 12 || date.group(2).equals(".") ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty();
    }

    private static int month(String text) throws BadCell {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String key = Spelling.key(text).replace("mrz", "mar").replace("mrt", "maa");
        for (String language : LANGUAGES) {
            List<Month> months = Stream.of(Month.values())
                    .filter(month -> language.equals("en")
                            ? month.name().startsWith(key.toUpperCase(Locale.ROOT))
                            : Spelling.key(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
                                    .startsWith(key))
                    .toList();
            if (months.size() == 1) {
                return months.get(0).getValue();
            }
        }
        throw new BadCell("has no month that is known", REMEDY);
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
