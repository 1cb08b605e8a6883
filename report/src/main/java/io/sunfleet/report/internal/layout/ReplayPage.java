package io.sunfleet.report.internal.layout;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.ForecastScore;
import io.sunfleet.fleet.Replay;
import io.sunfleet.report.internal.chart.Captions;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The page of a replay: its scores by lead, a fan chart of one week at each lead, and the scores of metered sites.
 *
 * @param replay what would have been forecast
 */
public record ReplayPage(Replay replay) {
    private static final Duration SAMPLE = Duration.ofDays(7);

    /** From the first midnight to a noon, since a date at the edge would be cut off. */
    private static final Duration FIRST_VIEW = Duration.ofHours(84);

    private static final int MOST_FANS = 12;
    private static final int MOST_SITE_ROWS = 1000;
    private static final String LEAD = "Lead (h)";
    private static final List<String> SCORES = List.of(
            "RMSE (kW/kWp)",
            "Skill (%)",
            "Coverage (%)",
            "Pinball loss (kW/kWp)",
            "RMSE (MW)",
            "Bias (%)",
            "Intervals");

    /** Lays out a new page, with the total's readings in MW if there are any. */
    public Page layOut(Optional<Series> metered) {
        Page page = new Page("Forecast replay", Captions.period(replay.grid()));
        List<ForecastScore> scores = replay.scores();
        if (scores.isEmpty()) {
            page.notes(List.of("No reading of the total falls in the replay, so it has no scores."));
        } else {
            Stream.of(scores.get(0), scores.get(scores.size() - 1))
                    .distinct()
                    .forEach(score -> addFigures(page, score));
            page.add(Panels.table(
                    "Scores by lead",
                    "Skill is how far the RMSE is below that of persistence, which carries the last hour's share of a"
                            + " clear day forward. Coverage is the share of daylight readings from P10 to P90, and"
                            + " should be near 80 %. The errors include nights.",
                    Stream.concat(Stream.of("Lead"), SCORES.stream()).toList(),
                    scores.stream().map(score -> row(List.of(), score)).toList()));
        }
        page.add(fans(metered));
        if (scores.size() > 1) {
            addCurves(page, scores);
        }
        addSites(page);
        return page.notes(replay.notes());
    }

    private static void addFigures(Page page, ForecastScore score) {
        String ahead = ", " + Text.duration(score.lead()) + " ahead";
        page.figure("RMSE" + ahead, score.errors().rmse(), "MW")
                .figure("Skill" + ahead, Math.rint(100 * score.skill()), "%")
                .figure("Coverage" + ahead, Math.rint(100 * score.coverage()), "%");
    }

    private static List<Object> row(List<Object> first, ForecastScore score) {
        List<Object> cells = new ArrayList<>(first);
        cells.addAll(List.of(
                Text.duration(score.lead()),
                score.errors().nRmse(),
                100 * score.skill(),
                100 * score.coverage(),
                score.pinballLoss(),
                score.errors().rmse(),
                100 * score.errors().relativeBias(),
                score.errors().count()));
        return cells;
    }

    /** The week is chosen by its place and not by its errors, so that it neither flatters nor frightens. */
    private PageNode fans(Optional<Series> metered) {
        TimeGrid grid = replay.grid();
        int count = (int) Math.min(grid.count(), SAMPLE.dividedBy(grid.step()));
        TimeGrid week = new TimeGrid(grid.startOf((grid.count() - count) / 2), grid.step(), count);
        String caption = (count < grid.count() ? "The week in the middle of the replay: " : "") + Captions.period(week)
                + ". " + Captions.HOW_TO_ZOOM;
        List<Long> view = List.of(
                week.start().toEpochMilli(),
                week.start().truncatedTo(ChronoUnit.DAYS).plus(FIRST_VIEW).toEpochMilli());
        List<Duration> leads = replay.leads();
        int shown = Math.min(MOST_FANS, leads.size());
        Map<String, List<PageNode>> byLead = new LinkedHashMap<>();
        for (int i = 0; i < shown; i++) {
            Duration lead = leads.get(i * (leads.size() - 1) / Math.max(1, shown - 1));
            String title = "Forecasts " + Text.duration(lead) + " ahead";
            byLead.put(
                    Text.duration(lead),
                    List.of(FanChart.of(title, caption, replay.total(lead), week, metered, week.start())
                            .put("view", view)));
        }
        return Panels.choice("Lead", byLead);
    }

    private static void addCurves(Page page, List<ForecastScore> scores) {
        double[] hours = scores.stream()
                .mapToDouble(score -> score.lead().toSeconds() / 3600.0)
                .toArray();
        BiFunction<String, ToDoubleFunction<ForecastScore>, PageNode> curve = (name, value) ->
                Panels.curve(name, hours, scores.stream().mapToDouble(value).toArray());
        page.add(Panels.curves(
                "Errors by lead",
                "Lower is better. The pinball loss judges P10, P50 and P90 together.",
                LEAD,
                "Error (kW/kWp)",
                List.of(
                        curve.apply("RMSE", score -> score.errors().nRmse()),
                        curve.apply("Pinball loss", ForecastScore::pinballLoss))));
        page.add(Panels.curves(
                "Coverage and skill by lead",
                "Coverage should be near 80 %. Any skill above 0 beats persistence.",
                LEAD,
                "Share (%)",
                List.of(
                        curve.apply("Coverage", score -> 100 * score.coverage()),
                        curve.apply("Skill", score -> 100 * score.skill()))));
    }

    private void addSites(Page page) {
        List<List<Object>> rows = replay.siteIds().stream()
                .flatMap(id -> replay.scores(id).stream().map(score -> row(List.of(id), score)))
                .toList();
        if (!rows.isEmpty()) {
            page.add(Panels.table(
                    "Scores of the metered sites",
                    rows.size() > MOST_SITE_ROWS
                            ? "The first " + MOST_SITE_ROWS + " of " + rows.size() + " rows, from west to east."
                            : "From west to east.",
                    Stream.concat(Stream.of("Site", "Lead"), SCORES.stream()).toList(),
                    rows.subList(0, Math.min(MOST_SITE_ROWS, rows.size()))));
        }
    }
}
