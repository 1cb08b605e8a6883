package io.sunfleet.io.internal.place;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.time.TimeColumn;
import java.time.Instant;
import java.util.Optional;

/** Reads the date on which a site came into service, which may be only a year or a month. */
public final class CommissioningColumn {
    private final Table table;
    private final Optional<TableField> field;
    private final Optional<TimeColumn> dates;
    private final UnreadCells unread;

    private CommissioningColumn(Table table, Optional<TableField> field, UnreadCells unread) {
        this.table = table;
        this.field = field;
        this.dates = field.map(found -> TimeColumn.ofEvents(table, found));
        this.unread = unread;
    }

    /** Finds the column, if a table of places has it. */
    public static CommissioningColumn find(Table table, PlaceColumns place) {
        return new CommissioningColumn(table, table.header().find(Column.COMMISSIONED), place.unread());
    }

    /** Returns the current row's date, or nothing if it is blank. */
    public Optional<Instant> date() {
        return field.filter(found -> !NumberParser.isMissing(table.text(found)))
                .flatMap(found -> unread.attempt(
                        fault -> table.header().isSure(found),
                        () -> Optional.of(
                                Instant.ofEpochMilli(dates.orElseThrow().read()))));
    }
}
