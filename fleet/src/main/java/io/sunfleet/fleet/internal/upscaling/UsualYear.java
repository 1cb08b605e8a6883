package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.MountMix;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainWorker;
import io.sunfleet.fleet.internal.chain.Equipment;
import io.sunfleet.fleet.internal.chain.OutputScaling;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.irradiance.SunTrack;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What the chain expects of a site under a made-up, half-cloudy year that is the same everywhere. It holds all that the
 * chain knows of a site: its latitude, mounts and equipment. A known yield over this is what the chain does not know.
 * Thread-safe.
 */
final class UsualYear {
    /** The clear-sky index of days that take turns. */
    private static final double[] SKIES = {1, 0.3, 0.9, 0.6};

    private static final TimeGrid YEAR = TimeGrid.ofYear(2021, Duration.ofHours(1));

    /** Sites within a step of latitude share one run. */
    private static final double STEPS_PER_DEGREE = 10;

    /** Factors are tried in fixed steps, which like sites share, up to about nine times or a ninth. */
    private static final double TRIAL_STEP = 1.2;

    private static final int MOST_TRIALS = 12;

    private final ChainParts chain;
    private final MountMix fleetMounts;
    private final SunTrack track = SunTrack.of(YEAR);
    private final Function<Location, Series> clearSky = ClearSky.ineichen().ghiOn(YEAR);
    private final Map<Run, Double> yields = new ConcurrentHashMap<>();

    UsualYear(ChainParts chain, MountMix fleetMounts) {
        this.chain = chain;
        this.fleetMounts = fleetMounts;
    }

    /** Returns the GHI of such a year over any period, given the clear sky's. */
    static double[] ghi(Series clearSky) {
        double[] ghi = clearSky.toArray();
        double daysPerStep = Math.min(1, clearSky.grid().stepHours() / 24);
        Arrays.setAll(ghi, i -> ghi[i] * SKIES[(int) (i * daysPerStep) % SKIES.length]);
        return ghi;
    }

    /** Returns the factor on new modules with which a site would give a yield, in spite of any stated inverter. */
    double factorFor(Site site, double kwhPerKwp) {
        double usual = kwhPerKwp(site, 1);
        if (site.acCapacityMw().isEmpty()) {
            return kwhPerKwp / usual;
        }
        double step = kwhPerKwp > usual ? TRIAL_STEP : 1 / TRIAL_STEP;
        double factor = 1;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double from = kwhPerKwp(site, factor);
            double part = (kwhPerKwp - from) / (kwhPerKwp(site, factor * step) - from);
            if (part <= 1) {
                return factor * (1 + part * (step - 1));
            }
            factor *= step;
        }
        return factor;
    }

    private double kwhPerKwp(Site site, double dcShare) {
        Run run = new Run(
                Math.rint(site.location().latitude() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                site.mounts().orElse(fleetMounts),
                Equipment.of(site),
                dcShare);
        return yields.computeIfAbsent(run, this::simulate);
    }

    private double simulate(Run run) {
        Location place = Location.ofLatLon(run.latitude, 0);
        LocalWeather weather = LocalWeather.on(YEAR).with(WeatherVariable.GHI, ghi(clearSky.apply(place)));
        return Arrays.stream(new ChainWorker(chain, track)
                        .output(
                                place,
                                weather,
                                run.mounts.shares(),
                                run.equipment,
                                new OutputScaling(run.dcShare, null)))
                .sum();
    }

    private record Run(double latitude, MountMix mounts, Equipment equipment, double dcShare) {}
}
