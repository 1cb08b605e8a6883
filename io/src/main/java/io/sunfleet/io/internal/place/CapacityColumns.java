package io.sunfleet.io.internal.place;

import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.power.PowerColumn;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import java.util.List;
import java.util.Optional;

/** Reads a place's capacity: that of its modules, of its inverters, or both. Not thread-safe. */
public final class CapacityColumns {
    /** More than any one plant or substation has. */
    private static final double LARGEST_MW = 20_000;

    /** That of the default chain. */
    private static final double USUAL_DC_AC_RATIO = 1.2;

    private static final List<String> RATIO_NAMES =
            List.of("dcacratio", "dcac", "dctoacratio", "inverterloadingratio", "ilr");

    private final Table table;
    private final Optional<PowerColumn> dc;
    private final OptionalCell ac;
    private final Optional<TableField> ratio;
    private final UnreadCells unread;
    private boolean assumedRatio;

    private CapacityColumns(Table table, Optional<PowerColumn> dc, OptionalCell ac, UnreadCells unread) {
        this.table = table;
        this.dc = dc;
        this.ac = ac;
        this.ratio = table.header().findNamed(RATIO_NAMES, Quantity.NONE);
        this.unread = unread;
    }

    /** Finds the columns, and refuses a table that has neither capacity. */
    public static CapacityColumns find(Table table, PlaceColumns place) {
        TableHeader header = table.header();
        Optional<TableField> modules = header.find(Column.CAPACITY).filter(field -> !header.isAc(field));
        if (modules.isEmpty()) {
            header.conversion(header.find(Column.AC_CAPACITY).orElseGet(() -> header.require(Column.CAPACITY)));
        }
        // The options may have made the only column of capacity that of the modules, whatever its heading says.
        boolean taken = !table.settings().names(Column.AC_CAPACITY)
                && modules.filter(field -> NameAndUnit.of(field.heading(), Column.AC_CAPACITY)
                                .isPresent())
                        .isPresent();
        return new CapacityColumns(
                table,
                modules.map(field -> PowerColumn.of(table, field, LARGEST_MW)),
                taken ? OptionalCell.absent(table, place.unread()) : place.optional(Column.AC_CAPACITY),
                place.unread());
    }

    /** Returns the current row's capacity of modules, from that of its inverters if it gives no other. */
    public double modulesMw() {
        Optional<Double> inverters = invertersAloneMw();
        if (inverters.isEmpty()) {
            return statedMw();
        }
        Optional<Double> stated = statedRatio();
        if (stated.isEmpty() && !assumedRatio) {
            assumedRatio = true;
            table.note("gives only an AC capacity, first on line "
                    + table.cells().line() + ", so the modules were taken" + " as " + USUAL_DC_AC_RATIO
                    + " times that. A column capacity_mw or dc_ac_ratio says otherwise");
        }
        return inverters.get() * stated.orElse(USUAL_DC_AC_RATIO);
    }

    /** Returns the current row's capacity as it stands, as for a wind farm, whose rating is always AC. */
    public double ratingMw() {
        return invertersAloneMw().orElseGet(this::statedMw);
    }

    /** Returns a site with the current row's AC capacity, if that is given or follows from a ratio. */
    public Site addInverters(Site site) {
        return ac.map(site::withAcCapacityMw)
                .or(() -> statedRatio()
                        .filter(unused -> site.capacityMw() > 0)
                        .map(times -> site.withAcCapacityMw(site.capacityMw() / times)))
                .orElse(site);
    }

    private double statedMw() {
        return dc.orElseThrow(
                        () -> table.refuse("", "the capacity is missing or unusable", "Fill it in, or remove the row"))
                .requiredCapacityMw();
    }

    private Optional<Double> invertersAloneMw() {
        return dc.isEmpty() || dc.get().isBlank()
                ? ac.map(mw -> Checks.inRange("the AC capacity in MW", mw, 0, LARGEST_MW))
                : Optional.empty();
    }

    private Optional<Double> statedRatio() {
        return ratio.flatMap(field -> unread.attempt(
                fault -> false,
                () -> Optional.of(table.number(field))
                        .filter(times -> !times.isNaN())
                        .map(times -> table.checked(
                                field.heading(), () -> Checks.inRange("the DC/AC ratio", times, 0.3, 5)))));
    }
}
