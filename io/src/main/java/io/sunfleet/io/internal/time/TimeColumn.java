package io.sunfleet.io.internal.time;

import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.BadCell;
import io.sunfleet.io.internal.table.CsvRow;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's stamps, from one column or from a date and a time of day. */
public final class TimeColumn {
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:UTC|GMT) ?([-+]\\d\\d?(?::\\d\\d)?)");

    private final Table table;
    private final TableField field;
    private final @Nullable TableField clock;
    private final String headingKey;
    private final @Nullable ZoneId zone;
    private final boolean utc;
    private final IsoStampParser iso = new IsoStampParser();
    private boolean orderSought;
    private Optional<DateOrder> order = Optional.empty();
    private boolean datesAlone = true;
    private long repeatMillis;

    private TimeColumn(Table table, TableField field, @Nullable TableField clock, @Nullable ZoneId zone) {
        this.table = table;
        this.field = field;
        this.clock = clock;
        this.headingKey = Spelling.key((clock == null ? field : clock).heading());
        this.zone = zone;
        this.utc = zone != null && zone.normalized().equals(ZoneOffset.UTC);
    }

    /** Takes the zone from the headings, else from the settings, else UTC if that will do for dates with no time. */
    private static TimeColumn withZone(Table table, TableField field, @Nullable TableField clock, boolean datesAreUtc) {
        TableField timed = clock == null ? field : clock;
        ZoneId zone = statedZone(table, timed)
                .or(() -> statedZone(table, field))
                .or(table.settings()::zone)
                .or(() ->
                        Optional.<ZoneId>of(ZoneOffset.UTC).filter(unused -> datesAreUtc && showsNoTime(table, timed)))
                .orElse(null);
        return new TimeColumn(table, field, clock, zone);
    }

    /** Finds the stamps of a series, which need a zone. */
    public static TimeColumn ofSeries(Table table) {
        return find(table, false);
    }

    /** Finds the stamps of events, for which a date with no zone is precise enough and is taken as UTC. */
    public static TimeColumn ofEvents(Table table) {
        return find(table, true);
    }

    /** Reads events from a given column. */
    public static TimeColumn ofEvents(Table table, TableField field) {
        return withZone(table, field, null, true);
    }

    private static TimeColumn find(Table table, boolean datesAreUtc) {
        Optional<TableField> time = table.header().find(Column.TIME);
        Optional<TableField> date = table.header().find(Column.DATE);
        if (date.isPresent()
                && time.isPresent()
                && table.sample(time.get())
                        .anyMatch(cell -> TIME_OF_DAY.matcher(cell).lookingAt())) {
            return withZone(table, date.get(), time.get(), datesAreUtc);
        }
        TableField only = time.or(() -> date).orElseThrow(() -> table.header().missing(Column.TIME));
        return withZone(table, only, null, datesAreUtc);
    }

    private static boolean showsNoTime(Table table, TableField field) {
        return table.sample(field).allMatch(WrittenTime::isDateAlone);
    }

    private static Optional<ZoneId> statedZone(Table table, TableField field) {
        String unit = table.header().unit(field);
        Matcher offset = OFFSET.matcher(unit);
        if (offset.matches()) {
            try {
                return Optional.of(ZoneOffset.of(offset.group(1)));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }
        return Spelling.key(unit).matches("utc|gmt|z") ? Optional.of(ZoneOffset.UTC) : Optional.empty();
    }

    /** Returns the heading of the stamps, or of the dates if the time of day has its own column. */
    public String heading() {
        return field.heading();
    }

    /** Returns whether it reads the column at an index. */
    public boolean uses(int index) {
        return index == field.index() || (clock != null && index == clock.index());
    }

    /**
     * Returns which part of its interval a stamp marks. Ask after the rows are read.
     *
     * @param ofProvider what the table's provider is known to mean, which counts after the settings and before the
     *     heading
     */
    public Label label(Optional<Label> ofProvider) {
        return table.settings()
                .label()
                .or(() -> ofProvider)
                .or(this::statedLabel)
                .orElseThrow(() -> table.header()
                        .refuse(
                                heading(),
                                "nothing says whether a stamp marks the start, middle or end of its interval",
                                "Head the column time_start_utc, time_utc or time_end_utc, or say which with"
                                        + " TableOptions.withLabel"));
    }

    private Optional<Label> statedLabel() {
        if (headingKey.matches("end.*|.*end(ing)?(utc.*|gmt.*|local|z)?")) {
            return Optional.of(Label.END);
        }
        if (headingKey.contains("start")) {
            return Optional.of(Label.START);
        }
        if (headingKey.equals("timeutc") || headingKey.contains("middle")) {
            return Optional.of(Label.MIDDLE);
        }
        return datesAlone ? Optional.of(Label.START) : Optional.empty();
    }

    /** Returns the current row's stamp in milliseconds since 1970; the earlier, if the clock showed it twice. */
    public long read() {
        table.markRead(field);
        CsvRow cells = table.cells();
        repeatMillis = 0;
        long millis = iso.read(cells.chars(), cells.start(field.index()), cells.end(field.index()), utc);
        if (millis != IsoStampParser.OTHER && clock == null) {
            datesAlone = false;
            return millis;
        }
        String text = table.text(field) + (clock == null ? "" : " " + table.text(clock));
        try {
            WrittenTime stamp =
                    WrittenTime.parse(text, headingKey.contains("unix") || headingKey.contains("epoch"), this::order);
            datesAlone = datesAlone && WrittenTime.isDateAlone(text);
            return stamp.offset().isPresent()
                    ? stamp.local().toInstant(stamp.offset().get()).toEpochMilli()
                    : inZone(stamp.local(), WrittenTime.isDateAlone(text));
        } catch (BadCell e) {
            throw table.refuse(heading(), FileFault.quote(text) + " " + e.getMessage(), e.remedy());
        }
    }

    /** If the clocks went back and showed the last stamp twice, returns the milliseconds between the two; else 0. */
    public long repeatMillis() {
        return repeatMillis;
    }

    private long inZone(LocalDateTime local, boolean dateAlone) throws BadCell {
        if (zone == null) {
            throw new BadCell("has no time zone", "Add Z or an offset, or give the zone with TableOptions.withZone");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty() && !dateAlone) {
            throw new BadCell(
                    "does not exist in " + zone + ", whose clocks went forward",
                    "If the file ignores summer time, give a fixed offset with TableOptions.withZone");
        }
        if (offsets.size() > 1 && !dateAlone) {
            repeatMillis =
                    1000L * (offsets.get(0).getTotalSeconds() - offsets.get(1).getTotalSeconds());
        }
        return local.atZone(zone).toInstant().toEpochMilli();
    }

    private Optional<DateOrder> order() {
        if (!orderSought) {
            order = table.settings()
                    .dateOrder()
                    .or(() -> table.sample(field)
                            .flatMap(cell -> WrittenTime.orderShownBy(cell).stream())
                            .findFirst());
            orderSought = true;
        }
        return order;
    }
}
