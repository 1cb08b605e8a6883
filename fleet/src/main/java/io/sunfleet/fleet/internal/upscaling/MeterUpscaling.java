package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.Execution;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherSource;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Finding;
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
import io.sunfleet.fleet.internal.weather.InverseDistanceWeather;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.internal.light.Relighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes weather for any place from metered systems. Each system becomes an irradiance sensor, which frees its output
 * of its own orientation. Given weather, the sensors correct its GHI and it supplies the rest.
 */
public final class MeterUpscaling implements WeatherSource {
    private final @Nullable WeatherSource background;
    private final WeatherSource implied;
    /** The background's GHI at the systems, where and when they imply one, spread in the same way as theirs. */
    private final WeatherSource backgroundAtSystems;

    private MeterUpscaling(
            @Nullable WeatherSource background, WeatherSource implied, WeatherSource backgroundAtSystems) {
        this.background = background;
        this.implied = implied;
        this.backgroundAtSystems = backgroundAtSystems;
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

    /** Finds the irradiance at each system, with any background weather, and returns it as a source. */
    public static MeterUpscaling from(
            List<MeteredSystem> systems,
            @Nullable WeatherSource background,
            TimeGrid grid,
            Fleet fleet,
            ChainParts chain,
            Execution execution,
            Notes notes) {
        CellOutputModel model =
                new CellOutputModel(Fleet.of(fleet.cells(), fleet.mounts(), null, fleet.ageing()), chain, null, grid);
        Function<Location, Series> clearSky = ClearSky.ineichen().ghiOn(grid);
        Sensor[] sensors = new Sensor[systems.size()];
        List<List<Finding>> findings = new ArrayList<>(Collections.nCopies(sensors.length, List.of()));
        execution.run("reading irradiance from meters", sensors.length, () -> {
            ChainWorker worker = model.newWorker();
            return i -> {
                Site site = systems.get(i).site();
                SiteCell cell = SiteCell.of(site);
                LocalWeather local = background == null ? LocalWeather.on(grid) : background.at(site.location(), grid);
                Series power = systems.get(i).power();
                ScreenedMeter meter = ScreenedMeter.of(power, MeterContext.of(List.of(site), power.grid()))
                        .requirePower();
                findings.set(i, meter.findings());
                sensors[i] = Sensor.of(
                        site,
                        meter.mended(),
                        local,
                        clearSky.apply(site.location()),
                        weather -> model.output(cell, model.split(cell, weather), fleet.mounts(), worker));
            };
        });
        noteFindings(systems, findings, notes);
        setAsideBlind(sensors, grid.count());
        WeatherSource implied = spread(sensors, grid, (sensor, i) -> sensor.implied[i]);
        WeatherSource backgroundAtSystems = spread(
                sensors,
                grid,
                (sensor, i) -> sensor.background == null || Double.isNaN(sensor.implied[i])
                        ? Double.NaN
                        : sensor.background.value(i));
        long outages =
                Arrays.stream(sensors).mapToLong(sensor -> sensor.outages).sum();
        if (outages > 0) {
            notes.add("Metered systems gave nothing under a high sun in " + Text.count(outages, "interval")
                    + ", which were left out as outages.");
        }
        return new MeterUpscaling(background, implied, backgroundAtSystems);
    }

    private static void noteFindings(List<MeteredSystem> systems, List<List<Finding>> ofMeters, Notes notes) {
        FindingNotes.of(ScreenedSites.of(
                                systems.stream().map(MeteredSystem::site).toList(), null)
                        .findings())
                .forEach(note -> notes.add("Among the metered systems: " + note));
        FindingNotes.asTreatedBy(
                        "the upscaling", ofMeters.stream().flatMap(List::stream).toList())
                .forEach(notes::add);
    }

    /** Blanks the intervals in which a system faces away from the sun, unless no other system has a reading then. */
    private static void setAsideBlind(Sensor[] sensors, int intervals) {
        for (int i = 0; i < intervals; i++) {
            int interval = i;
            if (Arrays.stream(sensors)
                    .anyMatch(sensor -> !sensor.blind.get(interval) && !Double.isNaN(sensor.implied[interval]))) {
                Arrays.stream(sensors)
                        .filter(sensor -> sensor.blind.get(interval))
                        .forEach(sensor -> sensor.implied[interval] = Double.NaN);
            }
        }
    }

    private static WeatherSource spread(Sensor[] sensors, TimeGrid grid, ToDoubleBiFunction<Sensor, Integer> ghi) {
        Weather.Builder weather = Weather.builder();
        for (Sensor sensor : sensors) {
            Series values = Series.generate(grid, Unit.WATTS_PER_SQUARE_METRE, i -> ghi.applyAsDouble(sensor, i));
            weather.add(sensor.point, LocalWeather.on(grid).with(WeatherVariable.GHI, values));
        }
        return new InverseDistanceWeather(weather.build());
    }

    @Override
    public LocalWeather at(Location location, TimeGrid grid) {
        LocalWeather fromMeters = implied.at(location, grid);
        if (background == null) {
            return fromMeters;
        }
        LocalWeather local = background.at(location, grid);
        double[] ghi = fromMeters.series(WeatherVariable.GHI).toArray();
        if (local.has(WeatherVariable.GHI)) {
            Series here = local.series(WeatherVariable.GHI);
            Series there = backgroundAtSystems.at(location, grid).series(WeatherVariable.GHI);
            for (int i = 0; i < ghi.length; i++) {
                double difference = here.value(i) - there.value(i);
                double corrected = Double.isNaN(difference) ? ghi[i] : WeatherVariable.GHI.limit(ghi[i] + difference);
                ghi[i] = Double.isNaN(corrected) ? here.value(i) : corrected;
            }
        }
        return Relighting.withGhi(local, ghi);
    }

    /**
     * A metered system as an irradiance sensor.
     *
     * @param point where it is
     * @param background the weather's GHI there, if any
     * @param implied the GHI that explains its output
     * @param blind the intervals in which its output says little about the sky
     * @param outages in how many intervals it gave nothing under a high sun
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Sensor(
            WeatherPoint point, @Nullable Series background, double[] implied, BitSet blind, long outages) {
        static Sensor of(
                Site site,
                Series power,
                LocalWeather local,
                Series clearSky,
                Function<LocalWeather, CellOutput> model) {
            Series background = local.has(WeatherVariable.GHI) ? local.series(WeatherVariable.GHI) : null;
            ImpliedIrradiance inversion = ImpliedIrradiance.of(
                    power, clearSky, background, trial -> model.apply(Relighting.withGhi(local, trial)));
            return new Sensor(
                    new WeatherPoint(site.id(), site.location()),
                    background,
                    inversion.solve(),
                    inversion.blindIntervals(),
                    inversion.outages());
        }
    }
}
