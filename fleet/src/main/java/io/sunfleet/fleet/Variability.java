package io.sunfleet.fleet;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.estimate.CellVariability;
import io.sunfleet.irradiance.VariabilityIndex;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * How unevenly the light varied across a fleet's cells, day by day: each cell's {@link VariabilityIndex}, and its
 * standard deviation across the cells. Immutable.
 */
public final class Variability {
    private final List<FleetCell> cells;
    private final CellVariability measured;

    Variability(List<FleetCell> cells, CellVariability measured) {
        this.cells = cells;
        this.measured = measured;
    }

    /** Returns the daily index of the cell that holds a site; NaN on days with too little daylight data. */
    public SortedMap<LocalDate, Double> index(String siteId) {
        return measured.indices().get(FleetCell.indexOf(siteId, cells));
    }

    /** Returns the sample standard deviation of the index across cells, for each day on which two or more have one. */
    public SortedMap<LocalDate, Double> spread() {
        return measured.spread();
    }

    /** Returns up to {@code count} days on which the cells differed most, the greatest spread first. */
    public List<LocalDate> mostUnevenDays(int count) {
        return days(Map.Entry.<LocalDate, Double>comparingByValue().reversed(), count);
    }

    /** Returns up to {@code count} days on which the cells differed least, the smallest spread first. */
    public List<LocalDate> mostEvenDays(int count) {
        return days(Map.Entry.comparingByValue(), count);
    }

    private List<LocalDate> days(Comparator<Map.Entry<LocalDate, Double>> order, int count) {
        return spread().entrySet().stream()
                .sorted(order)
                .limit(Checks.atLeast("count", count, 0))
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public String toString() {
        return "Variability[" + Text.count(spread().size(), "day") + ", most uneven " + mostUnevenDays(1)
                + ", most even " + mostEvenDays(1) + "]";
    }
}
