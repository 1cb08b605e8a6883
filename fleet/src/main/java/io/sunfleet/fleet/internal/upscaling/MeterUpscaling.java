package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.estimate.CellOutput;
import io.sunfleet.fleet.internal.estimate.CellOutputModel;
import io.sunfleet.fleet.internal.estimate.Fleet;
import io.sunfleet.fleet.internal.estimate.SiteCell;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import io.sunfleet.fleet.internal.screening.MeterContext;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;
import io.sunfleet.fleet.internal.screening.ScreenedSites;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.Relighting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a sample of metered systems through each step to what an ordinary estimate can run. */
public final class MeterUpscaling {
    /** A meter with readings on fewer days does not show its system's annual yield. */
    private static final double LEAST_DAYS_FOR_YIELD = 270;

    /** A lower trust in the weather is worth a note. */
    private static final double FULL_TRUST = 0.95;

    private final List<Site> systems;
    private final @Nullable WeatherSource background;
    private final TimeGrid grid;
    private final Fleet fleet;
    private final ChainParts chain;
    private final Function<Location, Series> clearSky;

    /**
     * What to estimate.
     *
     * @param fleet the fleet, with any factors from known yields
     * @param weather the weather that the sample shows
     */
    public record Upscaled(Fleet fleet, WeatherSource weather) {}

    private MeterUpscaling(
            List<Site> systems, @Nullable WeatherSource background, TimeGrid grid, Fleet fleet, ChainParts chain) {
        this.systems = systems;
        this.background = background;
        this.grid = grid;
        this.fleet = fleet;
        this.chain = chain;
        clearSky = ClearSky.ineichen().ghiOn(grid);
    }

    /** Returns a copy of a sample, which must have at least one system and no id twice. */
    public static List<MeteredSystem> checked(List<MeteredSystem> sample) {
        return Checks.distinctIds(
                "metered system", sample, system -> system.site().id());
    }

    /** Notes the parts of an estimator that upscaling passes over. */
    public static void noteUnused(boolean calibration, boolean smoothing, Notes notes) {
        if (calibration) {
            notes.add("The calibration was not used, and so there is no band: it corrects the weather that it was"
                    + " fitted with, and the meters already show how real systems perform.");
        }
        if (smoothing) {
            notes.add("Smoothing was not used: it filters the GHI of weather, and only meters were given.");
        }
    }

    /** Finds what a sample, with any background weather, says of a fleet over a grid. */
    public static Upscaled from(
            List<MeteredSystem> sample,
            @Nullable WeatherSource background,
            TimeGrid grid,
            Fleet fleet,
            ChainParts chain,
            Execution execution,
            Notes notes) {
        List<Site> systems = sample.stream().map(MeteredSystem::site).toList();
        noteReadingsOutside(sample, grid, background != null, notes);
        return new MeterUpscaling(systems, background, grid, fleet, chain)
                .run(screened(sample, execution, notes), execution, notes);
    }

    private Upscaled run(List<Series> meters, Execution execution, Notes notes) {
        YieldFactors yields = YieldFactors.of(
                systems, i -> recordedYield(systems.get(i), meters.get(i)), fleet, chain, grid, execution, notes);
        CellOutputModel model = model(yields.ofSystems(), grid);
        Sensor[] read = new Sensor[systems.size()];
        execution.run("reading irradiance from meters", read.length, () -> {
            ChainWorker worker = model.newWorker();
            return i -> {
                Site site = systems.get(i);
                LocalWeather local = background == null ? LocalWeather.on(grid) : background.at(site.location(), grid);
                read[i] = Sensor.of(
                        site,
                        meters.get(i),
                        local,
                        clearSky.apply(site.location()),
                        ghi -> output(model, site, Relighting.withGhi(local, ghi), worker));
            };
        });
        List<Sensor> sensors = List.of(read);
        noteGaps(sensors, notes);
        NeighbourCheck.setAside(sensors, grid, notes);
        Sensor.setAsideBlind(sensors, grid.count());
        SampleWeather weather = new SampleWeather(sensors, background, grid, yields.areInUse());
        if (weather.trust() < FULL_TRUST) {
            notes.add("The meters bear out " + Math.round(100 * weather.trust())
                    + " % of the weather's differences in GHI between places, so that much of them was used.");
        }
        return new Upscaled(fleet.withYieldFactors(yields.ofSites()), weather);
    }

    /** The fleet's history is not that of the metered systems. */
    private CellOutputModel model(Map<String, Double> yieldFactors, TimeGrid over) {
        return new CellOutputModel(
                Fleet.of(fleet.cells(), fleet.mounts(), null, fleet.ageing()).withYieldFactors(yieldFactors),
                chain,
                null,
                over);
    }

    private CellOutput output(CellOutputModel model, Site site, LocalWeather weather, ChainWorker worker) {
        SiteCell cell = SiteCell.of(site);
        return model.output(cell, model.split(cell, weather), fleet.mounts(), worker);
    }

    /** Returns a meter's energy over that of a usual year in the same intervals; NaN if it has too few days. */
    private double recordedYield(Site site, Series meter) {
        TimeGrid whole = meter.grid();
        int[] read = IntStream.range(0, meter.size())
                .filter(i -> !Double.isNaN(meter.value(i)))
                .toArray();
        long days = Arrays.stream(read)
                .filter(i -> meter.value(i) > 0)
                .mapToLong(i -> (long) (i * whole.stepHours() / 24))
                .distinct()
                .count();
        if (days * Math.max(1, whole.stepHours() / 24) < LEAST_DAYS_FOR_YIELD) {
            return Double.NaN;
        }
        CellOutputModel model = model(Map.of(), whole);
        Series clear = ClearSky.ineichen().ghi(site.location(), whole);
        LocalWeather weather = LocalWeather.on(whole).with(WeatherVariable.GHI, UsualYear.ghi(clear));
        Series usual = output(model, site, weather, model.newWorker()).power(whole);
        int[] working = Arrays.stream(read)
                .filter(i -> !ImpliedIrradiance.isOutage(meter.value(i), clear.value(i)))
                .toArray();
        return Arrays.stream(working)
                        .mapToDouble(i -> Math.max(0, meter.value(i)))
                        .sum()
                / Arrays.stream(working).mapToDouble(usual::value).sum();
    }

    private static List<Series> screened(List<MeteredSystem> sample, Execution execution, Notes notes) {
        ScreenedMeter[] meters = new ScreenedMeter[sample.size()];
        execution.run("screening meters", meters.length, () -> i -> {
            Series power = sample.get(i).power();
            meters[i] = ScreenedMeter.of(
                            power, MeterContext.of(List.of(sample.get(i).site()), power.grid()))
                    .requirePower();
        });
        FindingNotes.of(ScreenedSites.of(
                                sample.stream().map(MeteredSystem::site).toList(), null)
                        .findings())
                .forEach(note -> notes.add("Among the metered systems: " + note));
        FindingNotes.asTreatedBy(
                        "the upscaling",
                        Arrays.stream(meters)
                                .flatMap(meter -> meter.findings().stream())
                                .toList())
                .forEach(notes::add);
        return Arrays.stream(meters).map(ScreenedMeter::mended).toList();
    }

    private static void noteReadingsOutside(List<MeteredSystem> sample, TimeGrid grid, boolean ofWeather, Notes notes) {
        List<String> ids = sample.stream()
                .filter(system -> hasOutputOutside(system.power(), grid))
                .map(system -> system.site().id())
                .toList();
        if (!ids.isEmpty()) {
            notes.add("The estimate has the intervals of the " + (ofWeather ? "weather" : "first meter") + ", from "
                    + grid.start() + " to " + grid.end() + ", which leave out some output of " + Text.some(ids) + ".");
        }
    }

    private static boolean hasOutputOutside(Series meter, TimeGrid grid) {
        return IntStream.range(0, meter.size())
                .filter(i -> meter.value(i) > 0)
                .mapToObj(meter.grid()::middleOf)
                .anyMatch(time -> time.isBefore(grid.start()) || time.isAfter(grid.end()));
    }

    private void noteGaps(List<Sensor> sensors, Notes notes) {
        long outages = sensors.stream().mapToLong(Sensor::outages).sum();
        if (outages > 0) {
            notes.add("Metered systems gave nothing under a high sun in " + Text.count(outages, "interval")
                    + ", which were left out as outages.");
        }
        int[] daylight = IntStream.range(0, grid.count())
                .filter(i -> sensors.get(0).clearSky()[i] > 0)
                .toArray();
        List<String> silent = sensors.stream()
                .filter(sensor -> daylight.length > 0 && Arrays.stream(daylight).noneMatch(sensor::hasReading))
                .map(sensor -> sensor.site().id())
                .toList();
        if (!silent.isEmpty()) {
            notes.add("There is no usable reading of " + Text.some(silent) + " in the daylight of the estimate.");
        }
        long unmetered = Arrays.stream(daylight)
                .filter(i -> sensors.stream().noneMatch(sensor -> sensor.hasReading(i)))
                .count();
        if (background != null && unmetered > 0) {
            notes.add("No system has a reading in " + Text.count(unmetered, "daylight interval")
                    + ", in which the weather stands alone.");
        }
    }
}
