package io.sunfleet.io.internal.power;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import java.util.List;
import java.util.Optional;

/** Sheffield Solar's PV_Live export: a plain table with two columns of capacity, for one area or several. */
final class PvLive {
    private static final String INSTALLED = "installedcapacity_mwp";

    private PvLive() {}

    private static boolean wrote(TableHeader header) {
        return areaColumn(header) >= 0
                && header.headings().stream().anyMatch(name -> name.matches("datetime_(gmt|utc)"));
    }

    /** Refuses an export of several areas, whose rows would otherwise pass for duplicates. */
    static void checkOneArea(Table table) {
        if (wrote(table.header())) {
            int index = areaColumn(table.header());
            TableField area =
                    new TableField(Column.ID, index, table.header().headings().get(index));
            List<String> areas = table.sample(area).distinct().toList();
            if (areas.size() > 1) {
                throw table.header()
                        .refuse(
                                area.heading(),
                                "it holds several areas: " + Text.some(areas),
                                "Export one area at a time");
            }
        }
    }

    /** Finds installed capacity, if that is wanted: {@code capacity_mwp} is already reduced for ageing. */
    static Optional<TableField> installedCapacity(Table table, Column wanted) {
        int index = table.header().headings().indexOf(INSTALLED);
        return wanted == Column.CAPACITY
                        && index >= 0
                        && table.settings().heading(wanted).isEmpty()
                ? Optional.of(new TableField(wanted, index, INSTALLED))
                : Optional.empty();
    }

    private static int areaColumn(TableHeader header) {
        return Math.max(header.headings().indexOf("gsp_id"), header.headings().indexOf("pes_id"));
    }
}
