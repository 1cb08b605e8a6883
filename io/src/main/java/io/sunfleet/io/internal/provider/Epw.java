package io.sunfleet.io.internal.provider;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.series.FileWeather;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** EnergyPlus weather files, as the EnergyPlus Auxiliary Programs manual describes them, and PVGIS's variant. */
final class Epw {
    static final Pattern SIGNATURE = ProviderLines.signature("LOCATION,(?s:.*?)^DATA PERIODS");

    private static final Pattern TYPICAL_SOURCE = Pattern.compile("(?i)TMY|IWEC|CWEC|\\bTRY|typical");
    private static final List<String> LOCATION =
            List.of("LOCATION", "city", "state", "country", "source", "station", "latitude", "longitude", "time zone");
    private static final List<String> FIELDS = List.of(
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "flags",
            "dry bulb",
            "dew point",
            "humidity",
            "pressure",
            "extraterrestrial horizontal",
            "extraterrestrial normal",
            "infrared",
            "GHI",
            "DNI",
            "DHI",
            "global illuminance",
            "direct illuminance",
            "diffuse illuminance",
            "zenith luminance",
            "wind direction",
            "wind speed");
    private static final Map<String, Double> MISSING_FROM =
            Map.of("dry bulb", 99.9, "wind speed", 99.0, "GHI", 9999.0, "DNI", 9999.0, "DHI", 9999.0);

    private Epw() {}

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        lines.skipTo("LOCATION", "LOCATION line");
        lines.useHeadings(LOCATION);
        String id = recorder.idOr(lines.cell("city"));
        recorder.locate(id, lines.location("latitude", "longitude"), lines.altitudeAt(LOCATION.size()));
        Duration toUtc = Duration.ofSeconds(
                -ProviderTime.offset(lines.number("time zone")).getTotalSeconds());
        boolean fromPvgis = lines.cell("source").equalsIgnoreCase("ECMWF/ERA");
        boolean namedTypical = TYPICAL_SOURCE.matcher(lines.cell("source")).find();
        boolean fromTmy3 = lines.cell("source").matches("(?i)TMY3.*");
        String preamble = lines.skipTo("DATA PERIODS", "DATA PERIODS line");
        lines.useHeadings(List.of("DATA PERIODS", "periods", "rows an hour"));
        int perHour = lines.integer("rows an hour");
        if (perHour == 0 || 60 % perHour != 0) {
            throw lines.refuse(perHour + " rows an hour do not divide the hour into whole minutes");
        }
        Duration step = Duration.ofMinutes(60 / perHour);
        EpwGround ground = new EpwGround(recorder);
        TypicalYear rows = readRows(lines, recorder, step, ground);
        ground.withdrawFillers(perHour, fromTmy3);
        Optional<Double> offset = ProviderLines.numberAfter(preamble, Pvgis.OFFSET);
        if (fromPvgis || offset.isPresent()) {
            // PVGIS writes UTC whatever zone it states, and counts its offset from the end of the hour.
            recorder.note("comes from PVGIS, so its hours were taken as UTC and not in the zone that it states");
            rows.record(id, Pvgis.offset(offset.map(hours -> hours + 1), recorder), true);
            return recorder.finish("EPW", Label.MIDDLE, step);
        }
        rows.record(id, toUtc, namedTypical && rows.skipsLeapDay() && rows.isOneCalendar());
        return recorder.finish("EPW", Label.START, step);
    }

    private static TypicalYear readRows(
            ProviderLines lines, WeatherRecorder recorder, Duration step, EpwGround ground) {
        lines.useHeadings(FIELDS);
        // The manual says Wh/m2, but EnergyPlus and the writers of sub-hourly files mean the rate.
        recorder.offer(FIELDS, WeatherVariable.GHI, "GHI", "W/m2");
        recorder.offer(FIELDS, WeatherVariable.DNI, "DNI", "W/m2");
        recorder.offer(FIELDS, WeatherVariable.DHI, "DHI", "W/m2");
        recorder.offer(FIELDS, WeatherVariable.AIR_TEMPERATURE, "dry bulb", "C");
        recorder.offer(FIELDS, WeatherVariable.WIND_SPEED, "wind speed", "m/s");
        long perHour = Duration.ofHours(1).dividedBy(step);
        TypicalYear rows = new TypicalYear(recorder);
        LocalDateTime lastHour = LocalDateTime.MIN;
        int part = 0;
        while (lines.next()) {
            LocalDate date = LocalDate.of(lines.integer("year"), lines.integer("month"), lines.integer("day"));
            LocalDateTime hour = ProviderTime.startOfHour(date, lines.integer("hour"));
            // Writers disagree on the minute, so a row's place in its hour decides.
            part = hour.equals(lastHour) && perHour > 1 ? part + 1 : 0;
            if (part == perHour) {
                throw lines.refuse("the hour has more than the " + perHour + " rows that the header states");
            }
            rows.add(
                    lines.line(),
                    hour.plus(step.multipliedBy(part)),
                    heading -> FIELDS.contains(heading) ? value(lines, heading) : ground.value(lines, heading));
            lastHour = hour;
        }
        if (perHour > 1) {
            recorder.note("has " + perHour + " rows an hour, whose radiation was taken as mean W/m2");
        }
        return rows;
    }

    private static double value(ProviderLines row, String heading) {
        double value = row.number(heading);
        return value >= requireNonNull(MISSING_FROM.get(heading)) ? Double.NaN : value;
    }
}
