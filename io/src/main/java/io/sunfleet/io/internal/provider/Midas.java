package io.sunfleet.io.internal.provider;

import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.series.FileWeather;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Met Office's MIDAS radiation observations in BADC-CSV: kJ/m2 over the hours that end at a stamp in UTC. */
final class Midas {
    private static final String HEADER = ProviderLines.withCells("ob.end.time", "glbl.irad.amt");

    static final Pattern SIGNATURE = ProviderLines.signature("Conventions,G,BADC-CSV|ob_end_time,|" + HEADER);

    /** The domain of older hourly records, whose stamps need not be UTC. */
    private static final String MODLE = "MODLERAD";

    private Midas() {}

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        String preamble = lines.skipTo(HEADER, "column glbl_irad_amt of radiation");
        List<String> headings = lines.useAsHeader();
        recorder.offer(headings, WeatherVariable.GHI, "glbl_irad_amt", "kJ/m2");
        recorder.offer(headings, WeatherVariable.DHI, "difu_irad_amt", "kJ/m2");
        Optional<Location> location = ProviderLines.locationAfter(preamble, "^location,G,", "^location,G,[^,\\n]*+,");
        double altitudeM = ProviderLines.altitudeAfter(preamble, "^height,G,");
        SheetDates dates = new SheetDates(lines, recorder);
        lines.allowShortRows(recorder);
        int skipped = 0;
        while (lines.next()) {
            if (lines.cells().get(0).equalsIgnoreCase("end data")) {
                continue;
            }
            // Daily totals share the table with the hours, and version 0 is a row as it was before correction.
            if (lines.integer("ob_hour_count") != 1
                    || (lines.has("version_num") && lines.integer("version_num") == 0)) {
                skipped++;
                continue;
            }
            String id = lines.has("src_id") ? lines.cell("src_id") : recorder.fileId();
            location.ifPresent(known -> recorder.locate(id, known, altitudeM));
            if (lines.has("met_domain_name") && lines.cell("met_domain_name").equalsIgnoreCase(MODLE)) {
                recorder.note("has " + MODLE + " rows, whose stamps were taken as UTC but may be in local apparent"
                        + " time. That is up to 16 minutes from UTC, and 4 more for each degree of longitude");
            }
            LocalDateTime end = dates.local(lines.cell("ob_end_time"));
            // The last hour of a day may be stamped 23:59.
            recorder.add(id, lines, (end.getMinute() == 59 ? end.plusMinutes(1) : end).toInstant(ZoneOffset.UTC));
        }
        if (skipped > 0) {
            recorder.note("has " + Text.count(skipped, "row") + " of daily totals or superseded values, left out");
        }
        return recorder.finish("MIDAS hourly", Label.END, Duration.ofHours(1));
    }
}
