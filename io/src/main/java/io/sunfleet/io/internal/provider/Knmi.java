package io.sunfleet.io.internal.provider;

import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.series.FileWeather;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** KNMI's hourly and daily station data, in UTC. Only files from its selection service list the positions. */
final class Knmi {
    private static final String HEADER = "[# ]*+STN,YYYYMMDD,";

    static final Pattern SIGNATURE = ProviderLines.signature("\\A(?s:.*?)^" + HEADER);

    private static final Pattern STATION =
            Pattern.compile("(?m)^[# ,]*+(\\d{3}):?[ \\t,]++(-?\\d++\\.\\d++)[ \\t,]++(-?\\d++\\.\\d++)"
                    + "(?:[ \\t,]++(-?\\d++\\.\\d++))?");
    private static final UnitConversion TENTHS = UnitConversion.ratio(1, 10);
    private static final String RAIN = "RH";
    /** Stands for less than 0.05 mm. */
    private static final double TRACE = -1;

    private Knmi() {}

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        STATION.matcher(lines.skipTo(HEADER, "header"))
                .results()
                .forEach(station -> recorder.locate(
                        station.group(1),
                        Location.ofLatLon(Double.parseDouble(station.group(3)), Double.parseDouble(station.group(2))),
                        station.group(4) == null ? Double.NaN : Double.parseDouble(station.group(4))));
        List<String> headings = lines.useAsHeader();
        Optional<String> hour = Stream.of("HH", "H").filter(lines::has).findFirst();
        recorder.offer(headings, WeatherVariable.GHI, "Q", "J/cm2");
        List.of("T", "TG").forEach(name -> recorder.offer(headings, WeatherVariable.AIR_TEMPERATURE, name, TENTHS));
        List.of("FH", "FF", "FG").forEach(name -> recorder.offer(headings, WeatherVariable.WIND_SPEED, name, TENTHS));
        int hours = hour.isPresent() ? 1 : 24;
        recorder.offer(headings, WeatherVariable.PRECIPITATION, RAIN, UnitConversion.ratio(1, 10.0 * hours));
        SheetDates dates = new SheetDates(lines, recorder);
        // KNMI aligns its columns with spaces, and fills its rows.
        if (!lines.written().contains(",  ")) {
            lines.allowShortRows(recorder);
        }
        while (lines.next()) {
            if (!lines.cells().get(0).startsWith("#")) {
                LocalDate date = dates.local(lines.cell("YYYYMMDD")).toLocalDate();
                LocalDateTime start =
                        ProviderTime.startOfHour(date, hour.map(lines::integer).orElse(1));
                recorder.add(
                        lines.cell("STN"),
                        lines.line(),
                        start.toInstant(ZoneOffset.UTC),
                        recorder.values(
                                name -> name.equals(RAIN) && lines.number(name) == TRACE ? 0 : lines.number(name)));
            }
        }
        return recorder.finish("KNMI", Label.START, Duration.ofHours(hours));
    }
}
