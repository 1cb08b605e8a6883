package io.sunfleet.io.internal.provider;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.series.FileWeather;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;

/** The CAMS Radiation Service and McClear: irradiation summed over a period that each row states. */
final class Cams {
    private static final String HEADER = "# ?Observation period,";

    static final Pattern SIGNATURE = ProviderLines.signature("\\A(?s:.*?)^" + HEADER);

    private Cams() {}

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        String preamble = lines.skipTo(HEADER, "header");
        if (ProviderLines.find(preamble, "Time reference:.*(solar|TST)").isPresent()) {
            throw new InvalidInputException("its stamps are in true solar time, whose days are not of equal length;"
                    + " choose universal time at the download");
        }
        String id = recorder.fileId();
        ProviderLines.locationAfter(preamble, "^# Latitude[^:\\n]*+:", "^# Longitude[^:\\n]*+:")
                .ifPresent(location ->
                        recorder.locate(id, location, ProviderLines.altitudeAfter(preamble, "^# Altitude \\(m\\):")));
        String unit = ProviderLines.find(preamble, "uom: ?([^,;\\[\\n]*+)").orElse("Wh/m2");
        List<String> headings = lines.useAsHeader();
        String sky = lines.has("GHI") ? "" : "Clear sky ";
        recorder.offer(headings, WeatherVariable.GHI, sky + "GHI", unit);
        recorder.offer(headings, WeatherVariable.DNI, sky + "BNI", unit);
        recorder.offer(headings, WeatherVariable.DHI, sky + "DHI", unit);
        recorder.offer(headings, WeatherVariable.ALBEDO, "albedo", "");
        if (!sky.isEmpty()) {
            recorder.note("holds clear-sky irradiance only: it has no clouds");
        }
        Duration step = null;
        while (lines.next()) {
            String[] period = lines.cell("Observation period").split("/", -1);
            LocalDateTime start = ProviderTime.local(period[0]);
            Duration length = Duration.between(start, ProviderTime.local(period[period.length - 1]));
            step = step == null ? length : step;
            if (!length.equals(step) || length.toSeconds() < 1 || length.toHours() > 24) {
                throw lines.refuse("the periods must be equal and at most a day long, but this is " + length);
            }
            recorder.add(id, lines, start.toInstant(ZoneOffset.UTC));
        }
        return step == null ? recorder.finish("CAMS", Label.START) : recorder.finish("CAMS", Label.START, step);
    }
}
