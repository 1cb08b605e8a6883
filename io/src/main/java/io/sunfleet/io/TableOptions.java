package io.sunfleet.io;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.ReadSettings;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a table does not say about itself. A reader that needs an option names it in its refusal. Immutable. */
public final class TableOptions {
    private static final TableOptions DEFAULTS = new TableOptions(new Draft().toSettings());

    private final ReadSettings settings;

    private TableOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** Returns the options that leave everything to the file. */
    public static TableOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the zone of stamps that have no offset, under a heading that does not say UTC. */
    public TableOptions withZone(ZoneId zone) {
        return with(copy -> copy.zone = Checks.given("zone", zone));
    }

    /** Sets which part of its interval a stamp marks, whatever the heading says. */
    public TableOptions withLabel(Label label) {
        return with(copy -> copy.label = Checks.given("label", label));
    }

    /** Sets the length of an interval, in whole seconds from one second to one day. */
    public TableOptions withStep(Duration step) {
        return with(copy -> copy.step = new TimeGrid(Instant.EPOCH, step, 1).step());
    }

    /** Sets how to read a date such as 01/02/2024. */
    public TableOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = Checks.given("order", order));
    }

    /** Sets how to read a number such as 1,234 or 1.234: the decimal mark is {@code '.'} or {@code ','}. */
    public TableOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("the decimal mark is '" + mark + "' but must be '.' or ','");
        }
        return with(copy -> copy.decimalMark = mark);
    }

    /** Sets the encoding of a file that has no byte-order mark. */
    public TableOptions withCharset(Charset charset) {
        return with(copy -> copy.charset = Checks.given("charset", charset));
    }

    /** Sets what to do with rows that give different values for one time and place. */
    public TableOptions withDuplicates(Duplicates duplicates) {
        return with(copy -> copy.duplicates = Checks.given("duplicates", duplicates));
    }

    /** Sets the heading under which a column is found. Letter case and punctuation do not count. */
    public TableOptions withColumn(Column column, String heading) {
        return with(copy -> copy.headings.put(Checks.given("column", column), Checks.notBlank("heading", heading)));
    }

    /** Sets a column's unit, such as {@code kWp}, {@code Wh/m2} or {@code km/h}, whatever the heading says. */
    public TableOptions withUnit(Column column, String unit) {
        Quantity quantity = ColumnSpec.of(Checks.given("column", column)).quantity();
        if (quantity.from(Checks.notBlank("unit", unit)).isEmpty()) {
            throw new InvalidInputException("the unit of " + column + " is '" + unit + "' but must be "
                    + (quantity == Quantity.NONE ? "left out" : quantity.units()));
        }
        return with(copy -> copy.units.put(column, unit));
    }

    /**
     * Sets the year, from 1900 to 2200, in which a typical year is dated; 2023 if none is set. Every row keeps its day
     * and time, so a leap year gets a gap on 29 February. Weather with real dates keeps them, with a note, unless it is
     * one calendar year of EPW, TMY3 or NSRDB.
     */
    public TableOptions withTypicalYear(int year) {
        Checks.inRange("the year", year, 1900, 2200);
        return with(copy -> copy.typicalYear = year);
    }

    /** Returns the settings of the options that a caller passed, and refuses null. */
    static ReadSettings settingsOf(TableOptions options) {
        return Checks.given("options", options).settings;
    }

    private TableOptions with(Consumer<Draft> change) {
        Draft copy = Draft.of(settings);
        change.accept(copy);
        return new TableOptions(copy.toSettings());
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "TableOptions[", "]");
        Stream.of(
                        settings.zone(),
                        settings.label(),
                        settings.step(),
                        settings.dateOrder(),
                        settings.decimalMark(),
                        settings.charset(),
                        settings.typicalYear())
                .forEach(option -> option.ifPresent(value -> text.add(value.toString())));
        new TreeMap<>(settings.headings()).forEach((column, heading) -> text.add(column + " under " + heading));
        new TreeMap<>(settings.units()).forEach((column, unit) -> text.add(column + " in " + unit));
        return text.add("duplicates " + settings.duplicates()).toString();
    }

    /** The part of its interval that a stamp marks. */
    public enum Label {
        /** 12:00 stands for 12:00 to 13:00 in an hourly table. */
        START,
        /** 12:00 stands for 11:30 to 12:30. */
        MIDDLE,
        /** 12:00 stands for 11:00 to 12:00. */
        END
    }

    /** The order of day and month in a date that ends with its year. */
    public enum DateOrder {
        /** 01/02/2024 is 1 February. */
        DAY_FIRST,
        /** 01/02/2024 is 2 January. */
        MONTH_FIRST
    }

    /** What to do with rows that give different values for one time and place. */
    public enum Duplicates {
        /** Refuse the file. This is the default. */
        REFUSE,
        /** Keep the value nearest the top of the file. */
        KEEP_FIRST,
        /** Keep the value nearest the end of the file. */
        KEEP_LAST
    }

    /** A copy of the settings in which one can be changed. */
    private static final class Draft {
        final Map<Column, String> headings = new EnumMap<>(Column.class);
        final Map<Column, String> units = new EnumMap<>(Column.class);
        Duplicates duplicates = Duplicates.REFUSE;

        @Nullable
        ZoneId zone;

        @Nullable
        Label label;

        @Nullable
        Duration step;

        @Nullable
        DateOrder dateOrder;

        @Nullable
        Character decimalMark;

        @Nullable
        Charset charset;

        @Nullable
        Integer typicalYear;

        static Draft of(ReadSettings settings) {
            Draft copy = new Draft();
            copy.headings.putAll(settings.headings());
            copy.units.putAll(settings.units());
            copy.duplicates = settings.duplicates();
            copy.zone = settings.zone().orElse(null);
            copy.label = settings.label().orElse(null);
            copy.step = settings.step().orElse(null);
            copy.dateOrder = settings.dateOrder().orElse(null);
            copy.decimalMark = settings.decimalMark().orElse(null);
            copy.charset = settings.charset().orElse(null);
            copy.typicalYear = settings.typicalYear().orElse(null);
            return copy;
        }

        ReadSettings toSettings() {
            return new ReadSettings(
                    Optional.ofNullable(zone),
                    Optional.ofNullable(label),
                    Optional.ofNullable(step),
                    Optional.ofNullable(dateOrder),
                    Optional.ofNullable(decimalMark),
                    Optional.ofNullable(charset),
                    Optional.ofNullable(typicalYear),
                    duplicates,
                    headings,
                    units);
        }
    }
}
