package io.sunfleet.io.internal.provider;

import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.series.FileWeather;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** NREL's typical years (Wilcox and Marion, 2008): hours that end at their stamp, in local standard time. */
final class Tmy3 {
    private static final String HEADER =
            ProviderLines.withCells("Date.{0,2}MM.?DD.?YYYY.?", "Time.{0,2}HH.?MM.?", "ETR[^,]*");

    static final Pattern SIGNATURE = ProviderLines.signature(".++\\n" + HEADER);

    /** Greensboro's file sums to 8,345 mm, about eight times its climate, and Sand Point's has hours of 253 mm. */
    static final String RAIN_DOUBT = "the rain of TMY3 is often many times too large";

    private static final double MISSING = -9900;
    private static final int ALTITUDE_INDEX = 6;
    private static final String DATE = "Date (MM/DD/YYYY)";
    private static final String TIME = "Time (HH:MM)";
    /** All are in Sunfleet's own units. */
    private static final Map<String, WeatherVariable> COLUMNS = Map.of(
            "GHI (W/m^2)", WeatherVariable.GHI,
            "DNI (W/m^2)", WeatherVariable.DNI,
            "DHI (W/m^2)", WeatherVariable.DHI,
            "Dry-bulb (C)", WeatherVariable.AIR_TEMPERATURE,
            "Wspd (m/s)", WeatherVariable.WIND_SPEED);

    private static final String ALBEDO = "Alb (unitless)";
    private static final String RAIN = "Lprecip depth (mm)";

    private Tmy3() {}

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        lines.next();
        lines.useHeadings(List.of("station", "name", "state", "time zone", "latitude", "longitude"));
        String id = recorder.idOr(lines.cell("station"));
        recorder.locate(id, lines.location("latitude", "longitude"), lines.altitudeAt(ALTITUDE_INDEX));
        ZoneOffset zone = ProviderTime.offset(lines.number("time zone"));
        lines.skipTo(HEADER, "header");
        List<String> headings = lines.useAsHeader();
        COLUMNS.forEach((heading, variable) -> recorder.offer(headings, variable, heading, ""));
        recorder.offer(headings, WeatherVariable.ALBEDO, ALBEDO, "");
        if (lines.has(RAIN)) {
            recorder.noteUnread(RAIN, RAIN_DOUBT, ProviderLines.OWN_TABLE);
        }
        int albedoIndex = lines.indexOf(ALBEDO);
        // Some published files name more columns than their rows fill.
        int last = Stream.concat(Stream.of(DATE, TIME), COLUMNS.keySet().stream())
                .mapToInt(lines::indexOf)
                .max()
                .orElseThrow();
        lines.useHeadings(headings.subList(0, last + 1));
        TypicalYear rows = new TypicalYear(recorder);
        SheetDates dates = new SheetDates(lines, recorder, Optional.of(DateOrder.MONTH_FIRST));
        LocalDateTime end = LocalDateTime.MIN;
        while (lines.next()) {
            end = endOfHour(lines, dates, end);
            rows.add(
                    lines.line(),
                    end.minusHours(1),
                    heading -> heading.equals(ALBEDO)
                            ? WeatherRecorder.albedoOrGap(lines.numberAt(albedoIndex, ALBEDO))
                            : lines.number(heading) == MISSING ? Double.NaN : lines.number(heading));
        }
        rows.record(id, Duration.ofSeconds(-zone.getTotalSeconds()), false);
        return recorder.finish("TMY3", Label.START, Duration.ofHours(1));
    }

    /** Some writers put 24:00 as 00:00 of the next day, and a spreadsheet may show it as 00:00 of the same day. */
    private static LocalDateTime endOfHour(ProviderLines row, SheetDates dates, LocalDateTime previous) {
        LocalDate date = dates.local(row.cell(DATE)).toLocalDate();
        String time = row.cell(TIME);
        if (time.isEmpty()) {
            throw row.refuse("the row has no time");
        }
        LocalDateTime end = ProviderTime.local((date + " " + SheetDates.clock(time)).strip());
        return end.equals(date.atStartOfDay()) && previous.isAfter(end) && previous.isBefore(end.plusDays(1))
                ? end.plusDays(1)
                : end;
    }
}
