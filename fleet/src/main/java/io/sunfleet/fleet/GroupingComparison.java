package io.sunfleet.fleet;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * The errors of one fleet under several groupings, with all else alike. It prints as a table.
 *
 * @param rows one for each grouping, in the order they were given
 */
public record GroupingComparison(List<Entry> rows) {
    /** Copies the rows. */
    public GroupingComparison {
        rows = List.copyOf(rows);
    }

    static GroupingComparison of(
            List<Grouping> groupings, Series metered, Function<Grouping, FleetEstimate> estimateBy) {
        List<Entry> rows = new ArrayList<>();
        for (Grouping grouping : groupings) {
            FleetEstimate estimate = estimateBy.apply(grouping);
            rows.add(new Entry(
                    grouping,
                    estimate.cells().size(),
                    estimate.validate(metered).overall()));
        }
        return new GroupingComparison(rows);
    }

    @Override
    public String toString() {
        StringJoiner table = new StringJoiner("\n");
        table.add(String.format(
                Locale.ROOT, "%-18s %6s %10s %8s %7s %7s", "grouping", "cells", "RMSE", "nRMSE", "bias", "R2"));
        for (Entry row : rows) {
            ErrorMetrics errors = row.errors();
            table.add(String.format(
                    Locale.ROOT,
                    "%-18s %6d %10s %8.4f %+6.1f%% %7.4f",
                    row.grouping(),
                    row.cells(),
                    Text.power(errors.rmse()),
                    errors.nRmse(),
                    100 * errors.relativeBias(),
                    errors.rSquared()));
        }
        return table.toString();
    }

    /**
     * One grouping's result.
     *
     * @param grouping the method
     * @param cells how many cells it made
     * @param errors its errors in MW, with the nRMSE in kW/kWp
     */
    public record Entry(Grouping grouping, int cells, ErrorMetrics errors) {}
}
