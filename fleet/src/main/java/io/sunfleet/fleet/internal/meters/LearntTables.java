package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.Calibration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a calibration learnt beyond physics, and its form in {@link Calibration.Learning#tables()}. Immutable. */
public final class LearntTables {
    private static final String SEEN = "seen";
    private static final String EFFECTS = "effects";
    private static final String WIDENING = "widening";

    /** However the tables add up, they change no output by more than these factors. */
    private static final double LEAST_FACTOR = 0.25;

    private static final double MOST_FACTOR = 2;

    private final double[][] nodesByReach;
    private final double[] widening;
    private final double[] effects;
    private final SeenConditions seen;

    /**
     * Takes the arrays as its own.
     *
     * @param nodesByReach all nodes of the tables, for each {@link WeatherReach}
     * @param widening the size of each reach's errors, over that with whole weather
     * @param effects each table's part of how much they move the fleet's output, as a share of it
     * @param seen where the tables count
     */
    public LearntTables(double[][] nodesByReach, double[] widening, double[] effects, SeenConditions seen) {
        this.nodesByReach = nodesByReach;
        this.widening = widening;
        this.effects = effects;
        this.seen = seen;
    }

    /** Reads the form of {@link #toMap()}, and refuses any other. */
    public static LearntTables of(Map<String, List<Double>> saved) {
        WeatherReach[] reaches = WeatherReach.values();
        double[][] nodes = new double[reaches.length][CorrectionTable.NODES];
        for (WeatherReach reach : reaches) {
            for (CorrectionTable table : CorrectionTable.ALL) {
                System.arraycopy(
                        entry(saved, reach.key(table.key()), table.size()),
                        0,
                        nodes[reach.ordinal()],
                        table.first(),
                        table.size());
            }
        }
        double[] widening = entry(saved, WIDENING, reaches.length);
        Arrays.stream(widening).forEach(factor -> Checks.positive("a widening of the band", factor));
        double[] seen = entry(saved, SEEN, 4);
        return new LearntTables(
                nodes,
                widening,
                entry(saved, EFFECTS, CorrectionTable.ALL.size()),
                new SeenConditions(seen[0], seen[1], seen[2], seen[3]));
    }

    private static double[] entry(Map<String, List<Double>> saved, String name, int count) {
        List<Double> values = saved.getOrDefault(name, List.of());
        if (values.size() != count) {
            throw new InvalidInputException(
                    "the calibration's table '" + name + "' must have " + count + " values, but has " + values.size());
        }
        return values.stream()
                .mapToDouble(value -> Checks.finite("a value of the table '" + name + "'", value))
                .toArray();
    }

    /** Returns its numbers by name. */
    public Map<String, List<Double>> toMap() {
        Map<String, List<Double>> saved = new LinkedHashMap<>();
        saved.put(SEEN, List.of(seen.leastSeason(), seen.mostSeason(), seen.coldestC(), seen.warmestC()));
        saved.put(WIDENING, Arrays.stream(widening).boxed().toList());
        saved.put(EFFECTS, Arrays.stream(effects).boxed().toList());
        for (WeatherReach reach : WeatherReach.values()) {
            for (CorrectionTable table : CorrectionTable.ALL) {
                saved.put(
                        reach.key(table.key()),
                        Arrays.stream(nodesByReach[reach.ordinal()], table.first(), table.first() + table.size())
                                .boxed()
                                .toList());
            }
        }
        return saved;
    }

    /** Returns the factor on output that a sum of the tables gives. */
    public static double factorOf(double change) {
        return change < LEAST_FACTOR - 1 ? LEAST_FACTOR : change > MOST_FACTOR - 1 ? MOST_FACTOR : 1 + change;
    }

    /** Multiplies a factor in each of a cell's intervals by that of the tables. */
    void multiply(double[] factors, CellConditions cell) {
        int[] lit = cell.lit();
        double[] changes = new double[lit.length];
        CorrectionTable.ALL.forEach(table -> table.addTo(changes, cell, nodesByReach));
        for (int place = 0; place < lit.length; place++) {
            int i = lit[place];
            factors[i] *= factorOf(seen.trust(cell.season(i), cell.airC(i)) * changes[place]);
        }
    }

    SeenConditions seen() {
        return seen;
    }

    double widening(WeatherReach reach) {
        return widening[reach.ordinal()];
    }

    double effect(CorrectionTable table) {
        return effects[table.ordinal()];
    }
}
