package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.internal.meters.MeterGrid;
import io.sunfleet.fleet.internal.series.LoneReadings;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a forecaster has been told. Immutable. */
public final class ForecastState {
    /** That of a forecaster which has been told nothing. */
    public static final ForecastState EMPTY = new ForecastState(null, new TreeMap<>(), new TreeMap<>());

    private final @Nullable Outlook outlook;
    private final SortedMap<Integer, Meter> meters;

    /** For each place, what its latest readings held that could not be used. It is not saved. */
    private final SortedMap<Integer, Unused> unused;

    ForecastState(@Nullable Outlook outlook, SortedMap<Integer, Meter> meters, SortedMap<Integer, Unused> unused) {
        this.outlook = outlook;
        this.meters = meters;
        this.unused = unused;
    }

    /** Returns the state after new weather, which has one member or an ensemble's. */
    public ForecastState withWeather(
            List<Weather> members, Function<Weather, PlaceOutputs> estimate, ForecastFleet fleet) {
        Instant forgotten = Outlook.checked(members).grid().start().minus(PastWeather.KEPT);
        // A silent meter's last readings are learnt from while their weather is still known.
        SortedMap<Integer, Meter> kept = new TreeMap<>(meters);
        kept.replaceAll((place, meter) -> meter.settleBefore(forgotten, fleet, outlook()));
        return new ForecastState(
                Outlook.after(
                        outlook,
                        members,
                        estimate,
                        fleet,
                        unsettled(),
                        lastReading().orElse(null)),
                kept,
                unused);
    }

    /** Returns the state after new readings in MW, by the numbers of their places. */
    public ForecastState withReadings(Map<Integer, Series> readings, ForecastFleet fleet) {
        ForecastState taken = withOpenReadings(readings, fleet);
        readings.keySet()
                .forEach(place -> taken.meters.computeIfPresent(place, (any, meter) -> meter.settle(fleet, outlook())));
        return taken;
    }

    /** Returns the state with more readings, none of which is learnt from yet. */
    ForecastState withOpenReadings(Map<Integer, Series> readings, ForecastFleet fleet) {
        ForecastState taken = new ForecastState(outlook(), new TreeMap<>(meters), new TreeMap<>(unused));
        readings.forEach((place, series) -> taken.take(place, MeterGrid.inMegawatts(series), fleet));
        return taken;
    }

    private void take(int place, Series readings, ForecastFleet fleet) {
        Meter meter = meters.get(place);
        // Readings shortly before the weather teach nothing, but still say where a forecast starts.
        Instant oldest = Splices.ceiling(
                readings.grid(), outlook().powers().get(place).grid().start().minus(PastWeather.KEPT));
        Instant from = meter == null
                ? oldest
                : Splices.later(
                        oldest, Splices.floor(readings.grid(), meter.next().start()));
        // A stamp far in the future would otherwise settle everything, and make all true readings too late.
        Instant until = Splices.floor(readings.grid(), outlook().grid().end());
        int lone = readings.grid()
                .within(from, until)
                .map(readings::on)
                .flatMap(LoneReadings::upToLastValue)
                .map(usable -> add(place, usable, fleet))
                .orElse(0);
        unused.put(
                place,
                new Unused(
                        countWithin(readings, readings.grid().start(), from),
                        countWithin(readings, until, readings.grid().end()),
                        lone));
    }

    /** Gives a meter readings that end with a value, and returns how many lone ones were dropped. */
    private int add(int place, Series readings, ForecastFleet fleet) {
        Meter meter = meters.get(place);
        if (meter == null) {
            LoneReadings first = LoneReadings.of(readings, null, null);
            meters.put(place, Meter.starting(place, first, fleet, outlook().anchor()));
            return first.dropped();
        }
        meter.checkIntervals(readings, fleet.nameOf(place));
        LoneReadings more = LoneReadings.of(readings, meter.open().grid().end(), meter.waiting());
        meters.put(place, meter.with(more));
        return more.dropped();
    }

    private static long countWithin(Series readings, Instant from, Instant until) {
        return readings.grid()
                .within(from, until)
                .map(grid -> Math.round(readings.on(grid).coverage() * grid.count()))
                .orElse(0L);
    }

    /** Returns the end of the latest reading of any meter. */
    public Optional<Instant> lastReading() {
        return meters.values().stream().map(Meter::lastReading).max(Comparator.naturalOrder());
    }

    /** Returns an interval like those of its forecasts: with the chosen step, the quickest meter's or the weather's. */
    TimeGrid pattern(ForecastFleet fleet) {
        Optional<TimeGrid> quickest = meters.values().stream()
                .min(Comparator.comparing((Meter meter) -> meter.next().step()).thenComparing(meter -> -meter.place()))
                .map(Meter::next);
        Duration chosen = fleet.chosenStep();
        if (chosen == null) {
            return quickest.orElse(outlook().weather().grid());
        }
        return new TimeGrid(
                quickest.filter(grid -> grid.step().toSeconds() % chosen.toSeconds() == 0)
                        .map(TimeGrid::start)
                        .orElse(outlook().anchor()),
                chosen,
                1);
    }

    /** Returns whether it has been given weather. */
    public boolean hasWeather() {
        return outlook != null;
    }

    Outlook outlook() {
        if (outlook == null) {
            throw new InvalidInputException("the forecaster has no weather yet; call withWeather first");
        }
        return outlook;
    }

    List<Meter> meters() {
        return List.copyOf(meters.values());
    }

    Map<Integer, Instant> unsettled() {
        Map<Integer, Instant> unsettled = new TreeMap<>();
        meters.forEach((place, meter) -> unsettled.put(place, meter.next().start()));
        return unsettled;
    }

    Map<Integer, Unused> unused() {
        return unused;
    }

    /**
     * How many of a meter's latest readings could not be taken.
     *
     * @param tooOld those before its settled ones, or long before the weather that is known
     * @param tooNew those past the end of the weather
     * @param lone those far from any other
     */
    record Unused(long tooOld, long tooNew, long lone) {}
}
