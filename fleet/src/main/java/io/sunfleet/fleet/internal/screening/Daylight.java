package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.geometry.internal.projection.Longitudes;
import io.sunfleet.irradiance.ClearSky;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The clear sky over a fleet, from a few places that stand for its sites. */
public final class Daylight {
    private static final int MOST_PLACES = 8;
    /** The sun moves little in this time, and a meter of seconds would need far more work. */
    private static final Duration SHORTEST_STEP = Duration.ofMinutes(10);

    private final List<Patch> patches;

    private Daylight(List<Patch> patches) {
        this.patches = patches;
    }

    /** The sites in one box of degrees: their weight, and the sums of their weighted coordinates. */
    private record Patch(double weight, double latitudes, double longitudes) {
        Patch plus(Patch other) {
            return new Patch(weight + other.weight, latitudes + other.latitudes, longitudes + other.longitudes);
        }

        Location centre() {
            return Location.ofLatLon(
                    Math.max(-90, Math.min(90, latitudes / weight)), Math.max(-180, longitudes / weight));
        }

        int box(int degrees) {
            return 1000 * (int) ((latitudes / weight + 90) / degrees) + (int) ((longitudes / weight + 180) / degrees);
        }
    }

    static Daylight over(List<Site> sites) {
        boolean hasCapacity = sites.stream().anyMatch(site -> site.capacityMw() > 0);
        List<Patch> patches = sites.stream()
                .filter(site -> !hasCapacity || site.capacityMw() > 0)
                .map(site -> {
                    double weight = hasCapacity ? site.capacityMw() : 1;
                    return new Patch(
                            weight,
                            weight * site.location().latitude(),
                            weight * site.location().longitude());
                })
                .toList();
        for (int degrees = 1; patches.size() > MOST_PLACES; degrees *= 2) {
            Map<Integer, Patch> boxes = new TreeMap<>();
            for (Patch patch : patches) {
                boxes.merge(patch.box(degrees), patch, Patch::plus);
            }
            patches = List.copyOf(boxes.values());
        }
        return new Daylight(patches);
    }

    /** Returns the mean clear-sky GHI over the span of a grid and a day each side, on its step if that is not short. */
    Series around(TimeGrid meter) {
        Duration step = meter.step().compareTo(SHORTEST_STEP) < 0 ? SHORTEST_STEP : meter.step();
        int margin = (int) Duration.ofDays(1).dividedBy(step) + 1;
        int count = (int) Duration.between(meter.start(), meter.end()).dividedBy(step) + 2 * margin;
        TimeGrid grid = new TimeGrid(meter.start().minus(step.multipliedBy(margin)), step, count);
        Function<Location, Series> clearSky = ClearSky.ineichen().ghiOn(grid);
        double total = patches.stream().mapToDouble(Patch::weight).sum();
        double[] mean = new double[count];
        patches.forEach(patch -> clearSky.apply(patch.centre()).addTo(mean, patch.weight / total));
        return Series.of(grid, Unit.WATTS_PER_SQUARE_METRE, mean);
    }

    /** Returns the hours between the fleet's first noon and its last. */
    double spreadHours() {
        double origin = patches.get(0).centre().longitude();
        DoubleSummaryStatistics east = patches.stream()
                .mapToDouble(patch -> Longitudes.wrap(patch.centre().longitude() - origin))
                .summaryStatistics();
        return (east.getMax() - east.getMin()) / 15;
    }
}
