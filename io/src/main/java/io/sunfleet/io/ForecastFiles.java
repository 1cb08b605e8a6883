package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.ForecastScore;
import io.sunfleet.fleet.PowerForecast;
import io.sunfleet.fleet.PredictionBand;
import io.sunfleet.fleet.Replay;
import io.sunfleet.io.internal.output.CsvOutput;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes forecasts, replays and their scores, with a blank in a gap. Each file is written whole or not at all. */
public final class ForecastFiles {
    private static final double NANOS_PER_HOUR = 3.6e12;
    private static final List<String> TOTAL_HEADINGS =
            List.of("time_end_utc", "lead_h", "power_mw", "p10_mw", "p50_mw", "p90_mw");
    private static final List<String> SITE_HEADINGS =
            List.of("time_end_utc", "id", "lead_h", "power_mw", "p10_mw", "p50_mw", "p90_mw");
    private static final List<String> SCORE_HEADINGS = List.of(
            "id",
            "lead_h",
            "intervals",
            "rmse_mw",
            "nrmse_kw_kwp",
            "relative_bias",
            "pinball_kw_kwp",
            "coverage",
            "skill");

    private ForecastFiles() {}

    /** Writes the table {@code time_end_utc,lead_h,power_mw,p10_mw,p50_mw,p90_mw}. The power is the mean. */
    public static void writeTotal(Forecast forecast, Path file) {
        writeTotal(forecast, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeTotal(Forecast forecast, OutputStream stream) {
        writeTotal(forecast, Destination.of(stream));
    }

    private static void writeTotal(Forecast forecast, Destination target) {
        Checks.given("forecast", forecast);
        CsvOutput.write(target, TOTAL_HEADINGS, csv -> addRows(csv, forecast, null));
    }

    /** Writes the rows of {@link #writeTotal} site by site, with an {@code id} after the time. */
    public static void writeSites(Forecast forecast, Path file) {
        writeSites(forecast, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSites(Forecast forecast, OutputStream stream) {
        writeSites(forecast, Destination.of(stream));
    }

    private static void writeSites(Forecast forecast, Destination target) {
        Set<String> ids = Checks.given("forecast", forecast).sites().keySet();
        CsvOutput.write(target, SITE_HEADINGS, csv -> ids.forEach(id -> addRows(csv, forecast, id)));
    }

    private static void addRows(CsvOutput csv, Forecast forecast, @Nullable String siteId) {
        Values values = new Values(siteId == null ? forecast.total() : forecast.site(siteId));
        for (int i = 0; i < forecast.grid().count(); i++) {
            values.addRow(csv, forecast.grid().endOf(i), siteId, forecast.lead(i));
        }
    }

    /**
     * Writes the columns of {@link #writeTotal} with a row for each interval of a replay and each of its leads.
     *
     * @param replays one or more with the same leads, each by the instant up to which its calibration saw readings.
     *     The intervals are those of the latest. A row comes from the latest whose instant lies at least its lead
     *     before its end, or else from the earliest, and that one must have its interval.
     */
    public static void writeReplay(Map<Instant, Replay> replays, Path file) {
        writeReplay(replays, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeReplay(Map<Instant, Replay> replays, OutputStream stream) {
        writeReplay(replays, Destination.of(stream));
    }

    private static void writeReplay(Map<Instant, Replay> replays, Destination target) {
        NavigableMap<Instant, Replay> inOrder = inOrder(replays);
        CsvOutput.write(target, TOTAL_HEADINGS, csv -> addRows(csv, inOrder, null));
    }

    /** Writes the rows of {@link #writeReplay} for each site that the replays hold, with an {@code id}. */
    public static void writeSiteReplay(Map<Instant, Replay> replays, Path file) {
        writeSiteReplay(replays, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeSiteReplay(Map<Instant, Replay> replays, OutputStream stream) {
        writeSiteReplay(replays, Destination.of(stream));
    }

    private static void writeSiteReplay(Map<Instant, Replay> replays, Destination target) {
        NavigableMap<Instant, Replay> inOrder = inOrder(replays);
        List<String> ids = inOrder.lastEntry().getValue().siteIds();
        CsvOutput.write(target, SITE_HEADINGS, csv -> ids.forEach(id -> addRows(csv, inOrder, id)));
    }

    private static NavigableMap<Instant, Replay> inOrder(Map<Instant, Replay> replays) {
        Checks.atLeast("the number of replays", Checks.given("replays", replays).size(), 1);
        return new TreeMap<>(replays);
    }

    private static void addRows(CsvOutput csv, NavigableMap<Instant, Replay> replays, @Nullable String siteId) {
        Replay latest = replays.lastEntry().getValue();
        Map<Duration, NavigableMap<Instant, Values>> byLead = new TreeMap<>();
        for (Duration lead : latest.leads()) {
            NavigableMap<Instant, Values> values = new TreeMap<>();
            replays.forEach((seen, replay) ->
                    values.put(seen, new Values(siteId == null ? replay.total(lead) : replay.site(siteId, lead))));
            byLead.put(lead, values);
        }
        for (int i = 0; i < latest.grid().count(); i++) {
            Instant end = latest.grid().endOf(i);
            byLead.forEach((lead, values) -> Objects.requireNonNullElse(
                            values.floorEntry(end.minus(lead)), values.firstEntry())
                    .getValue()
                    .addRow(csv, end, siteId, lead));
        }
    }

    /** Writes a row of scores for each lead: first the total's, with a blank {@code id}, then each metered site's. */
    public static void writeScores(Replay replay, Path file) {
        writeScores(replay, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void writeScores(Replay replay, OutputStream stream) {
        writeScores(replay, Destination.of(stream));
    }

    private static void writeScores(Replay replay, Destination target) {
        Checks.given("replay", replay);
        CsvOutput.write(target, SCORE_HEADINGS, csv -> {
            replay.scores().forEach(score -> addRow(csv, "", score));
            replay.siteIds().forEach(id -> replay.scores(id).forEach(score -> addRow(csv, id, score)));
        });
    }

    private static void addRow(CsvOutput csv, String id, ForecastScore score) {
        csv.text(id)
                .number(hours(score.lead()))
                .number(score.errors().count())
                .number(score.errors().rmse())
                .number(score.errors().nRmse())
                .number(score.errors().relativeBias())
                .number(score.pinballLoss())
                .number(score.coverage())
                .number(score.skill())
                .endRow();
    }

    private static double hours(Duration lead) {
        return lead.toNanos() / NANOS_PER_HOUR;
    }

    /** What the rows of one place at one lead are made from. */
    private record Values(Series mean, PredictionBand band) {
        Values(PowerForecast power) {
            this(power.mean(), power.band());
        }

        void addRow(CsvOutput csv, Instant end, @Nullable String siteId, Duration lead) {
            int i = (int) mean.grid().positionOf(end) - 1;
            if (i < 0 || i >= mean.size() || !mean.grid().endOf(i).equals(end)) {
                throw new InvalidInputException("the row that ends at " + end + " must come from a replay of "
                        + mean.grid() + ", which has no such interval");
            }
            csv.instant(end);
            if (siteId != null) {
                csv.text(siteId);
            }
            csv.number(hours(lead))
                    .number(mean.value(i))
                    .number(band.p10().value(i))
                    .number(band.p50().value(i))
                    .number(band.p90().value(i))
                    .endRow();
        }
    }
}
