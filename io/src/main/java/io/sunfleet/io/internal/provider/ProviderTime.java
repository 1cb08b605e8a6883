package io.sunfleet.io.internal.provider;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.BadCell;
import io.sunfleet.io.internal.time.WrittenTime;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/** The ways in which providers write times. What is not a time gives a {@link DateTimeException}. */
public final class ProviderTime {
    private ProviderTime() {}

    /** Reads a stamp in any form that a table may use. Unix times come back as UTC. */
    static WrittenTime stamp(String text) {
        try {
            return WrittenTime.parse(text, false, Optional::empty);
        } catch (BadCell e) {
            throw new DateTimeException(FileFault.quote(text) + " " + e.getMessage(), e);
        }
    }

    /** Returns the date and time that a stamp shows, leaving aside any offset. */
    public static LocalDateTime local(String text) {
        return stamp(text).local();
    }

    /** Returns when an hour begins that is counted from 1 to 24. */
    static LocalDateTime startOfHour(LocalDate date, int hour) {
        return date.atStartOfDay().plusHours((long) Checks.inRange("the hour", hour, 1, 24) - 1);
    }

    static ZoneOffset offset(double hours) {
        return ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * Checks.inRange("the time zone", hours, -14, 14)));
    }
}
