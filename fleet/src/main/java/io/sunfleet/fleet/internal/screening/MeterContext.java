package io.sunfleet.fleet.internal.screening;

import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a meter, besides its readings.
 *
 * @param siteIds the id of its site, if it is that of one system
 * @param daylight the sun over what it measures
 * @param capacity the installed MW
 * @param estimate the MW that the weather suggests
 */
public record MeterContext(
        List<String> siteIds,
        @Nullable Daylight daylight,
        @Nullable Series capacity,
        @Nullable Series estimate) {
    /** That of a meter alone. */
    public static final MeterContext UNKNOWN = new MeterContext(List.of(), null, null, null);

    /** Returns that of the meter, on a grid, of one or more sites. */
    public static MeterContext of(List<Site> sites, TimeGrid grid) {
        double[] changes = new double[grid.count() + 1];
        for (Site site : sites) {
            double level = site.history()
                    .map(history -> history.installedMw(Instant.MIN))
                    .orElse(site.capacityMw());
            changes[0] += level;
            for (Map.Entry<Instant, Double> next :
                    site.history().map(history -> history.levels().entrySet()).orElse(Set.of())) {
                changes[(int) Math.max(0, Math.min(grid.count(), grid.positionOf(next.getKey())))] +=
                        next.getValue() - level;
                level = next.getValue();
            }
        }
        for (int i = 1; i < changes.length; i++) {
            changes[i] += changes[i - 1];
        }
        return new MeterContext(
                sites.size() == 1 ? List.of(sites.get(0).id()) : List.of(),
                Daylight.over(sites),
                Series.generate(grid, Unit.MEGAWATTS, i -> changes[i]),
                null);
    }

    /** Returns that of a fleet's meter, given the fleet's installed and estimated MW. */
    public static MeterContext ofFleet(List<Site> sites, Series capacity, Series estimate) {
        return new MeterContext(List.of(), Daylight.over(sites), capacity, estimate);
    }

    /** Returns the mean installed MW, or 0 if that is not known. */
    double meanCapacity() {
        return capacity == null ? 0 : capacity.mean();
    }

    /** Returns the value of a series in the middle of an interval of another grid; NaN if it has none. */
    static double during(@Nullable Series series, TimeGrid grid, int index) {
        if (series == null) {
            return Double.NaN;
        }
        double position = series.grid().positionOf(grid.middleOf(index));
        return position < 0 || position >= series.size() ? Double.NaN : series.value((int) position);
    }
}
