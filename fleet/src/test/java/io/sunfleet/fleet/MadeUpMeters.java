package io.sunfleet.fleet;

import io.sunfleet.core.Energy;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Made-up meters around one place. Their truth is the chain run forwards, which upscaling never sees. */
final class MadeUpMeters {
    static final TimeGrid MAY = Fixtures.hours("2023-05-01T00:00:00Z", 30 * 24);

    private MadeUpMeters() {}

    /** Returns a site of 1 MW on a south-facing plane, some km east of 45° N, 8° E. */
    static Site site(String id, double eastKm) {
        return Site.of(id, Location.ofLatLon(45, 8 + eastKm / 78.6), 1).withMount(Mount.fixed(30, 180));
    }

    /** Returns a clear-sky index that changes from day to day, mostly fair. */
    static IntToDoubleFunction days(long seed) {
        double[] daily = new SplittableRandom(seed).doubles(400, 0.35, 1).toArray();
        return hour -> daily[hour / 24];
    }

    static Weather sky(Site site, TimeGrid grid, IntToDoubleFunction index) {
        return Weather.of(site.id(), site.location(), localSky(site, grid, index));
    }

    static LocalWeather localSky(Site site, TimeGrid grid, IntToDoubleFunction index) {
        double[] ghi = Fixtures.clearGhi(site.location(), grid);
        Arrays.setAll(ghi, i -> ghi[i] * index.applyAsDouble(i));
        return LocalWeather.on(grid).with(WeatherVariable.GHI, ghi);
    }

    static FleetEstimator fleet(Site... sites) {
        return FleetEstimator.builder()
                .sites(List.of(sites))
                .grouping(Grouping.none())
                .build();
    }

    static MeteredSystem metered(Site site, TimeGrid grid, IntToDoubleFunction index) {
        return new MeteredSystem(
                site, fleet(site).estimate(sky(site, grid, index)).total());
    }

    static MeteredSystem times(MeteredSystem system, IntToDoubleFunction factor) {
        Series power = system.power();
        return new MeteredSystem(
                system.site(),
                Series.generate(power.grid(), Unit.MEGAWATTS, i -> factor.applyAsDouble(i) * power.value(i)));
    }

    static double mwh(MeteredSystem system) {
        return Energy.of(system.power()).mwh();
    }
}
