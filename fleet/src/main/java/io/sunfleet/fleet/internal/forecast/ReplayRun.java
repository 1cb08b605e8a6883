package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.ForecastScore;
import io.sunfleet.fleet.internal.learning.Prediction;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The forecasts that would have been made of each past interval, at each of some leads. Immutable. */
public final class ReplayRun {
    /** Rows are blended in blocks, since every site's series for years need not fit in memory. */
    private static final int BLOCK = 1024;

    private final ForecastFleet fleet;
    private final TimeGrid rows;
    private final List<Duration> leads;

    /** For the total and each site that was given readings, the outcomes by lead and row. */
    private final SortedMap<Integer, Outcome[][]> outcomes = new TreeMap<>();

    private final Map<Integer, List<ForecastScore>> scores = new TreeMap<>();
    private final List<String> notes;

    /** Replays readings in MW, by the numbers of their places, through a state that has weather and no readings. */
    public ReplayRun(
            ForecastState blank,
            ForecastFleet fleet,
            Map<Integer, Series> readings,
            Instant from,
            List<Duration> leads,
            Execution execution) {
        if (blank.lastReading().isPresent()) {
            throw new InvalidInputException("a replay must not know readings ahead of time, but this forecaster has"
                    + " some; replay with one that has been given weather alone");
        }
        this.fleet = fleet;
        this.leads = checked(leads);
        ForecastState state = blank.withOpenReadings(readings, fleet);
        Outlook outlook = state.outlook();
        rows = ForecastRun.rows(state, fleet, Splices.later(from, outlook.grid().start()), "start of the replay");
        List<Meter> meters = state.meters();
        MeterReplay[] replays = new MeterReplay[meters.size()];
        execution.run("replaying meters", replays.length, () -> i -> {
            replays[i] = new MeterReplay(meters.get(i), fleet, outlook, rows, this.leads, execution);
        });
        outcomes.put(fleet.total(), new Outcome[this.leads.size()][rows.count()]);
        readings.keySet().stream()
                .filter(place -> place < fleet.sites())
                .forEach(site -> outcomes.put(site, new Outcome[this.leads.size()][rows.count()]));
        int[] metered = ForecastRun.meteredPlaces(meters, fleet);
        execution.run(
                "replaying forecasts",
                (rows.count() + BLOCK - 1) / BLOCK,
                () -> block -> blend(block * BLOCK, outlook, metered, replays));
        for (int i = 0; i < replays.length; i++) {
            score(meters.get(i).place(), replays[i]);
        }
        notes = notesOf(state, replays);
    }

    private static List<Duration> checked(List<Duration> leads) {
        Checks.atLeast("the number of leads", Checks.given("leads", leads).size(), 1);
        for (Duration lead : leads) {
            Checks.inRange(
                    "a lead in seconds", (double) Checks.given("a lead", lead).toSeconds(), 1, 366 * 86_400.0);
        }
        return leads.stream().distinct().sorted().toList();
    }

    private void blend(int first, Outlook outlook, int[] metered, MeterReplay[] replays) {
        TimeGrid grid = new TimeGrid(rows.startOf(first), rows.step(), Math.min(BLOCK, rows.count() - first));
        SiteBlend blend = new SiteBlend(fleet, outlook, grid, metered, outcomes.size() > 1);
        Prediction[] ofMeters = new Prediction[metered.length];
        for (int lead = 0; lead < leads.size(); lead++) {
            for (int i = 0; i < grid.count(); i++) {
                for (int meter = 0; meter < metered.length; meter++) {
                    ofMeters[meter] = replays[meter].prediction(lead, first + i);
                }
                Prediction ofTotal = replays.length > metered.length
                        ? replays[metered.length].prediction(lead, first + i)
                        : fleet.priorOf(fleet.total())
                                .predict(blend.prospectOf(fleet.total()).at(i));
                Outcome[] all = blend.at(i, ofTotal, ofMeters);
                for (Map.Entry<Integer, Outcome[][]> kept : outcomes.entrySet()) {
                    kept.getValue()[lead][first + i] = all[Math.min(kept.getKey(), all.length - 1)];
                }
            }
        }
    }

    private void score(int place, MeterReplay replay) {
        Outcome[][] byLead = outcomes.get(place);
        List<ForecastScore> found = new ArrayList<>();
        for (int lead = 0; byLead != null && lead < leads.size(); lead++) {
            ReplayScores.of(leads.get(lead), rows, byLead[lead], replay, replay.persistence(lead, rows))
                    .ifPresent(found::add);
        }
        scores.put(place, List.copyOf(found));
    }

    private List<String> notesOf(ForecastState state, MeterReplay[] replays) {
        Notes found = ForecastNotes.of(
                state, fleet, Arrays.stream(replays).map(MeterReplay::track).toList(), rows);
        ForecastNotes.noteGaps(outcomes(fleet.total(), leads.get(0)), found);
        Calibration calibration = fleet.calibration();
        if (calibration != null && calibration.fit().until().isAfter(rows.endOf(0))) {
            found.add("The calibration has seen readings up to "
                    + calibration.fit().until() + ", so the replay looks too good before then.");
        }
        if (leads.get(0).compareTo(rows.step()) < 0) {
            found.add("No reading ends within " + Text.duration(rows.step())
                    + " of a row's end, so any shorter lead gives the next interval.");
        }
        return found.toList();
    }

    /** Returns the intervals that were forecast. */
    public TimeGrid rows() {
        return rows;
    }

    /** Returns the leads in rising order. */
    public List<Duration> leads() {
        return leads;
    }

    /** Returns the ids of the sites that it holds. */
    public List<String> siteIds() {
        return outcomes.headMap(fleet.total()).keySet().stream()
                .map(fleet::idOf)
                .toList();
    }

    /** Returns the outcomes of the total or of a site in each row, at one of the leads. */
    public Outcome[] outcomes(int place, Duration lead) {
        if (!leads.contains(Checks.given("lead", lead))) {
            throw new InvalidInputException("the replay has no lead of " + Text.duration(lead) + "; it has "
                    + Text.some(leads.stream().map(Text::duration).toList()));
        }
        return held(place)[leads.indexOf(lead)];
    }

    /** Returns the scores of the total or of a site by lead; none if it had no readings to be compared with. */
    public List<ForecastScore> scores(int place) {
        held(place);
        return scores.getOrDefault(place, List.of());
    }

    private Outcome[][] held(int place) {
        Outcome[][] byLead = outcomes.get(place);
        if (byLead == null) {
            throw new InvalidInputException("a replay holds the total and the sites that it was given readings of, and "
                    + fleet.nameOf(place) + " is not among them; readings that are all missing will do for a site");
        }
        return byLead;
    }

    /** Returns what was assumed or set aside. */
    public List<String> notes() {
        return notes;
    }
}
