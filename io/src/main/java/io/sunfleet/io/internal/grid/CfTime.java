package io.sunfleet.io.internal.grid;

import io.sunfleet.io.internal.source.FileFault;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes times in the units and calendars of the CF conventions, section 4.4. */
final class CfTime {
    private static final Pattern UNITS =
            Pattern.compile("(?i)(?<unit>[a-z]+) +since +(?<year>\\d{1,4})-(?<month>\\d\\d?)-(?<day>\\d\\d?)"
                    + "(?:(?:T| +)(?<hour>\\d\\d?)(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?(?:\\.\\d*)?))?)?)?"
                    + " *(?:Z|UTC|GMT)? *(?:(?<sign>[-+]?)(?<zoneHour>\\d\\d?)(?::?(?<zoneMinute>\\d\\d))?)?");
    private static final LocalDate GREGORIAN_REFORM = LocalDate.of(1582, 10, 15);
    private static final double DAY_SECONDS = 86_400;
    private static final double EARLIEST = GREGORIAN_REFORM.toEpochDay() * DAY_SECONDS;
    private static final double LATEST = LocalDate.of(10_000, 1, 1).toEpochDay() * DAY_SECONDS;

    private CfTime() {}

    /** Returns values in the units of a time axis as Unix times, to the nearest second. */
    static long[] seconds(NetCdfVariable axis, double[] values) {
        Matcher units = UNITS.matcher(axis.text("units"));
        if (!units.matches()) {
            throw badUnits(axis);
        }
        double unit = switch (units.group("unit").toLowerCase(Locale.ROOT)) {
            case "nanoseconds" -> 1e-9;
            case "microseconds" -> 1e-6;
            case "milliseconds" -> 1e-3;
            case "seconds", "second", "secs", "sec", "s" -> 1;
            case "minutes", "minute", "mins", "min" -> 60;
            case "hours", "hour", "hrs", "hr", "h" -> 3600;
            case "days", "day", "d" -> DAY_SECONDS;
            default -> throw badUnits(axis);
        };
        double zone = (part(units, "zoneHour") * 3600 + part(units, "zoneMinute") * 60)
                * ("-".equals(units.group("sign")) ? -1 : 1);
        double origin = epochDay(axis, units) * DAY_SECONDS
                + part(units, "hour") * 3600
                + part(units, "minute") * 60
                + part(units, "second")
                - zone;
        double[] seconds =
                Arrays.stream(values).map(value -> origin + value * unit).toArray();
        if (!Arrays.stream(seconds).allMatch(time -> time >= EARLIEST && time < LATEST)) {
            throw axis.refuse("has times outside the years 1583 to 9999", "Check its units");
        }
        return Arrays.stream(seconds).mapToLong(Math::round).toArray();
    }

    private static long epochDay(NetCdfVariable axis, Matcher units) {
        String calendar = axis.text("calendar").toLowerCase(Locale.ROOT);
        if (!calendar.matches("|standard|gregorian|proleptic_gregorian")) {
            throw axis.refuse(
                    "has the calendar " + FileFault.quote(calendar) + ", whose days cannot be set against the real sun",
                    "Convert it to the standard calendar");
        }
        try {
            LocalDate date =
                    LocalDate.of((int) part(units, "year"), (int) part(units, "month"), (int) part(units, "day"));
            if (calendar.startsWith("proleptic") || !date.isBefore(GREGORIAN_REFORM)) {
                return date.toEpochDay();
            }
            // The standard calendar is Julian before the reform, as in NCEP's "hours since 1-1-1".
            int year = date.minusMonths(2).getYear();
            return date.toEpochDay() + Math.floorDiv(year, 100) - Math.floorDiv(year, 400) - 2;
        } catch (DateTimeException e) {
            throw badUnits(axis);
        }
    }

    private static double part(Matcher units, String name) {
        return units.group(name) == null ? 0 : Double.parseDouble(units.group(name));
    }

    private static FileFault badUnits(NetCdfVariable axis) {
        return axis.refuse(
                "has the units " + FileFault.quote(axis.text("units")),
                "Give seconds, minutes, hours or days since a date");
    }
}
