package io.sunfleet.fleet.internal.meters;

import java.util.List;
import java.util.Locale;

/** A small table of the relative change of a cell's output over two {@link Measure}s, read between its nodes. */
public enum CorrectionTable {
    SKY_BY_SUN(Measure.SKY, Measure.SUN),
    HOUR_BY_SEASON(Measure.HOUR, Measure.SEASON),
    SPRING_BY_SEASON(Measure.SPRING, Measure.SEASON),
    AIR_BY_SKY(Measure.AIR, Measure.SKY),
    WIND_BY_SKY(Measure.WIND, Measure.SKY),
    WEEKEND_BY_SUN(Measure.WEEKEND, Measure.SUN),
    CLEARING_BY_HOUR(Measure.CLEARING, Measure.HOUR),
    WARMING_BY_SKY(Measure.WARMING, Measure.SKY),
    LAST_DAY_BY_SKY(Measure.LAST_DAY, Measure.SKY);

    /** All of them. Their nodes are numbered through in this order, row by row. */
    public static final List<CorrectionTable> ALL = List.of(values());

    /** How many nodes they have together. */
    public static final int NODES = ALL.stream().mapToInt(CorrectionTable::size).sum();

    private final Measure rows;
    private final Measure columns;

    CorrectionTable(Measure rows, Measure columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns the measure that chooses its row. */
    public Measure rows() {
        return rows;
    }

    /** Returns the measure that chooses its column. */
    public Measure columns() {
        return columns;
    }

    /** Returns how many nodes it has. */
    public int size() {
        return rows.nodes() * columns.nodes();
    }

    /** Returns the number of its first node. */
    public int first() {
        int first = 0;
        for (int earlier = 0; ALL.get(earlier) != this; earlier++) {
            first += ALL.get(earlier).size();
        }
        return first;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Adds its value in each of a cell's lit intervals to a sum, given all nodes for each. A gap adds nothing.
     */
    void addTo(double[] sums, CellConditions cell, double[][] nodesOfLit) {
        double[] down = cell.positions(rows);
        double[] across = cell.positions(columns);
        int first = first();
        int width = columns.nodes();
        for (int lit = 0; lit < sums.length; lit++) {
            if (down[lit] >= 0 && across[lit] >= 0) {
                double[] nodes = nodesOfLit[lit];
                int row = (int) down[lit];
                int column = (int) across[lit];
                int corner = first + row * width + column;
                double right = across[lit] - column;
                double upper = nodes[corner] + right * (nodes[corner + 1] - nodes[corner]);
                double lower = nodes[corner + width] + right * (nodes[corner + width + 1] - nodes[corner + width]);
                sums[lit] += upper + (down[lit] - row) * (lower - upper);
            }
        }
    }

    /**
     * Shares an amount in each lit interval among the nodes that {@link #addTo} reads there, in that interval's row.
     */
    public void share(CellConditions cell, int[] lit, double[] amounts, double[][] targets) {
        double[] down = cell.positions(rows);
        double[] across = cell.positions(columns);
        int first = first();
        int width = columns.nodes();
        for (int i = 0; i < lit.length; i++) {
            if (lit[i] >= 0 && down[lit[i]] >= 0 && across[lit[i]] >= 0) {
                int row = (int) down[lit[i]];
                int column = (int) across[lit[i]];
                int corner = first + row * width + column;
                double right = across[lit[i]] - column;
                double lower = amounts[i] * (down[lit[i]] - row);
                double upper = amounts[i] - lower;
                targets[i][corner] += upper * (1 - right);
                targets[i][corner + 1] += upper * right;
                targets[i][corner + width] += lower * (1 - right);
                targets[i][corner + width + 1] += lower * right;
            }
        }
    }
}
