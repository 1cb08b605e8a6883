package io.sunfleet.io.internal.place;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** Reads the date on which a site came into service, which may be only a year or a month. */
public final class CommissioningColumn {
    private static final List<String> MONTHS =
            List.of("operatingmonth", "commissioningmonth", "installationmonth", "installmonth");

    private final Table table;
    private final Optional<TableField> field;
    private final Optional<TimeColumn> dates;
    private final Optional<TableField> month;
    private final UnreadCells unread;

    private CommissioningColumn(Table table, Optional<TableField> field, UnreadCells unread) {
        this.table = table;
        this.field = field;
        this.dates = field.map(found -> TimeColumn.ofEvents(table, found));
        this.month = table.header().findNamed(MONTHS, Quantity.NONE);
        this.unread = unread;
    }

    /** Finds the column, if a table of places has it. */
    public static CommissioningColumn find(Table table, PlaceColumns place) {
        return new CommissioningColumn(table, table.header().find(Column.COMMISSIONED), place.unread());
    }

    /** Returns the current row's date, or nothing if it is blank. */
    public Optional<Instant> date() {
        return field.filter(found -> !NumberParser.isMissing(table.text(found)))
                .flatMap(
                        found -> unread.attempt(fault -> table.header().isSure(found), () -> Optional.of(read(found))));
    }

    private Instant read(TableField found) {
        String year = table.text(found);
        return month.map(table::text)
                .filter(text -> year.matches("\\d{4}") && text.matches("0?[1-9]|1[0-2]"))
                .map(text -> LocalDate.of(Integer.parseInt(year), Integer.parseInt(text), 1)
                        .atStartOfDay()
                        .toInstant(ZoneOffset.UTC))
                .orElseGet(() -> Instant.ofEpochMilli(dates.orElseThrow().read()));
    }
}
