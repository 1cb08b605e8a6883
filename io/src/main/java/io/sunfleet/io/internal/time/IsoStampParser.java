package io.sunfleet.io.internal.time;

import java.time.YearMonth;

/** The fast path for stamps such as {@code 2023-06-01T12:30:00Z}, which allocates only when the day changes. */
final class IsoStampParser {
    /** Returned for any other text, which is left to {@link WrittenTime}. */
    static final long OTHER = Long.MIN_VALUE;

    private int lastDate = -1;
    private long lastMidnight;

    /** Returns milliseconds since 1970. A stamp with no offset is read only if it is known to be UTC. */
    long read(char[] chars, int start, int end, boolean utc) {
        if (end - start < 19 || !hasPunctuation(chars, start)) {
            return OTHER;
        }
        int century = pair(chars, start, 99);
        int year = pair(chars, start + 2, 99);
        int month = pair(chars, start + 5, 12);
        int day = pair(chars, start + 8, 31);
        int hour = pair(chars, start + 11, 23);
        int minute = pair(chars, start + 14, 59);
        int second = pair(chars, start + 17, 59);
        long offset = offsetSeconds(chars, start + 19, end, utc);
        if ((century | year | (month - 1) | (day - 1) | hour | minute | second) < 0 || offset == OTHER) {
            return OTHER;
        }
        int date = ((century * 100 + year) * 100 + month) * 100 + day;
        if (date != lastDate) {
            YearMonth yearMonth = YearMonth.of(century * 100 + year, month);
            if (!yearMonth.isValidDay(day)) {
                return OTHER;
            }
            lastMidnight = yearMonth.atDay(day).toEpochDay() * 86_400;
            lastDate = date;
        }
        return (lastMidnight + hour * 3600L + minute * 60L + second - offset) * 1000;
    }

    private static boolean hasPunctuation(char[] chars, int start) {
        return chars[start + 4] == '-'
                && chars[start + 7] == '-'
                && (chars[start + 10] == 'T' || chars[start + 10] == ' ')
                && chars[start + 13] == ':'
                && chars[start + 16] == ':';
    }

    private static long offsetSeconds(char[] chars, int start, int end, boolean utc) {
        if (start == end) {
            return utc ? 0 : OTHER;
        }
        char sign = chars[start];
        if (end - start == 1) {
            return sign == 'Z' ? 0 : OTHER;
        }
        if (end - start != 6 || chars[start + 3] != ':' || (sign != '+' && sign != '-')) {
            return OTHER;
        }
        int hours = pair(chars, start + 1, 17);
        int minutes = pair(chars, start + 4, 59);
        return (hours | minutes) < 0 ? OTHER : (sign == '+' ? 60L : -60L) * (hours * 60 + minutes);
    }

    /** Returns two digits as a number up to a maximum, or -1. */
    private static int pair(char[] chars, int at, int max) {
        int tens = chars[at] - '0';
        int ones = chars[at + 1] - '0';
        return (tens | ones) < 0 || ones > 9 || tens * 10 + ones > max ? -1 : tens * 10 + ones;
    }
}
