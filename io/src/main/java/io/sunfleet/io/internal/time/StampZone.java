package io.sunfleet.io.internal.time;

import io.sunfleet.core.internal.Lazy;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Outcome;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.ZoneNames;
import io.sunfleet.io.internal.table.BadCell;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the zone of a table's stamps: in the stamp, the heading, the options or the publisher's custom. */
final class StampZone {
    private static final Pattern ABBREVIATION = Pattern.compile("[A-Z]{2,4}T");
    private static final String GIVE_ZONE = "give the zone with TableOptions.withZone";

    private static final Instant RECENT = Instant.parse("2020-01-01T00:00:00Z");

    private final Table table;
    private final Optional<KnownExport> export;
    private final boolean midnightIsUtc;

    /** What a heading calls the zone, or empty. */
    private final String headed;

    /** Sought only when a stamp needs it, so that a shared zone counts as used only then. */
    private final Lazy<Optional<ZoneId>> zone = new Lazy<>(this::find);

    private final Map<String, Optional<ZoneId>> zonesByName = new HashMap<>();
    private final Map<String, Optional<ZoneId>> winterNames = new HashMap<>();
    private @Nullable ZoneId inUse;
    private boolean utc;
    private boolean notedWinterName;

    /** Takes the headings of some columns. Events at midnight need no zone, since a day is precise enough for them. */
    StampZone(Table table, List<TableField> fields, Optional<KnownExport> export, boolean midnightIsUtc) {
        this.table = table;
        this.export = export;
        this.midnightIsUtc = midnightIsUtc;
        this.headed = fields.stream()
                .map(this::nameIn)
                .filter(name -> ZoneNames.find(name).isPresent())
                .findFirst()
                .orElse("");
    }

    private String nameIn(TableField field) {
        TableField clock = new TableField(Column.TIME, field.index(), field.heading());
        String unit = table.header().unit(field.column() == Column.ID ? clock : field);
        if (Quantity.CLOCK.from(unit).isPresent() && !unit.isEmpty()) {
            if (table.settings().unit(Column.TIME).isPresent()
                    && ZoneNames.find(inHeading(field)).isPresent()) {
                table.note("has " + field.heading() + ", whose zone the options override");
            }
            return unit;
        }
        return inHeading(field);
    }

    private static String inHeading(TableField field) {
        return ZoneNames.find(field.heading()).isPresent()
                ? field.heading()
                : NameAndUnit.unitOf(field.heading(), Quantity.CLOCK);
    }

    private Optional<ZoneId> find() {
        Optional<ZoneId> given = table.settings().given(Setting.ZONE);
        if (headed.isEmpty()) {
            return given.or(() -> export.flatMap(KnownExport::zone)).or(table.settings()::zone);
        }
        Optional<ZoneId> stated = named(headed);
        reportShared(stated);
        if (given.isPresent() && !given.map(ZoneId::normalized).equals(stated.map(ZoneId::normalized))) {
            table.note("gives its zone as " + headed + " in the heading, so " + given.get() + " was not used");
        }
        return stated;
    }

    /** A winter's name gives way to the user's zone, where that has the same winter time. */
    private Optional<ZoneId> named(String name) {
        Optional<ZoneId> literal = ZoneNames.find(name);
        Optional<ZoneId> changing = ZoneNames.withSummerTime(name);
        if (changing.isEmpty() || !(headed.isEmpty() || name.equals(headed))) {
            // Under a heading that gives the zone, a name in a cell tells winter from summer.
            return literal;
        }
        // The European transparency platform has written CET all year round for the local time of its market.
        boolean market =
                table.header().findNamed(List.of("mtu"), Quantity.CLOCK).isPresent();
        reportShared(literal);
        return table.settings()
                .given(Setting.ZONE)
                .filter(own -> literal.equals(Optional.of(own.getRules().getStandardOffset(RECENT))))
                .or(() -> market ? changing : literal);
    }

    private void reportShared(Optional<ZoneId> stated) {
        boolean agrees =
                table.settings().offered(Setting.ZONE).map(ZoneId::normalized).equals(stated.map(ZoneId::normalized));
        if (!agrees) {
            table.settings().report(Setting.ZONE, Outcome.OVERRULED);
        }
    }

    /** Returns whether stamps with no zone are known to be UTC. */
    boolean isUtc() {
        return utc;
    }

    /** Returns the zone in which stamps have been read, unless they had their own offsets. */
    Optional<ZoneId> inUse() {
        return Optional.ofNullable(inUse);
    }

    /** Returns the zone of a stamp. */
    ZoneId of(WrittenTime stamp) throws BadCell {
        if (stamp.offset().isPresent()) {
            return stamp.offset().get();
        }
        String name = stamp.zoneName();
        ZoneId found = name.isEmpty() ? ofTable(stamp) : ofName(name);
        noteIfSummer(name.isEmpty() ? headed : name, found, stamp);
        return found;
    }

    private ZoneId ofTable(WrittenTime stamp) throws BadCell {
        if (zone.get().isEmpty()) {
            if (midnightIsUtc && stamp.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
                return ZoneOffset.UTC;
            }
            throw new BadCell("has no time zone", "Add Z or an offset, or " + GIVE_ZONE);
        }
        if (inUse == null) {
            inUse = zone.get().get();
            utc = inUse.normalized().equals(ZoneOffset.UTC);
        }
        return inUse;
    }

    private ZoneId ofName(String name) throws BadCell {
        Optional<ZoneId> found = zonesByName.computeIfAbsent(
                name,
                unused -> named(name)
                        .or(() -> ABBREVIATION.matcher(name).matches()
                                ? table.settings().zone()
                                : Optional.empty()));
        if (found.isEmpty()) {
            throw ABBREVIATION.matcher(name).matches()
                    ? new BadCell("has a zone, " + name + ", that could be several", "Write an offset, or " + GIVE_ZONE)
                    : new BadCell("ends in " + name + ", which is no zone", WrittenDate.REMEDY);
        }
        return found.get();
    }

    private void noteIfSummer(String name, ZoneId used, WrittenTime stamp) {
        if (notedWinterName || name.isEmpty() || !(used instanceof ZoneOffset offset)) {
            return;
        }
        Optional<ZoneId> changing = winterNames.computeIfAbsent(name, ZoneNames::withSummerTime);
        if (changing.isPresent()
                && changing.get().getRules().isDaylightSavings(stamp.local().toInstant(offset))) {
            notedWinterName = true;
            table.note("says " + name + " in summer too, which was taken as UTC" + offset
                    + " all year. If its clock changes, give a zone such as " + changing.get()
                    + " with TableOptions.withZone");
        }
    }

    /**
     * Returns the start of an interval with the zone that follows its end, unless it has one or a heading gives one.
     */
    WrittenTime sharing(WrittenTime start, WrittenTime end) {
        return start.offset().isPresent() || !start.zoneName().isEmpty() || !headed.isEmpty()
                ? start
                : new WrittenTime(start.local(), end.offset(), end.zoneName(), start.precision());
    }
}
