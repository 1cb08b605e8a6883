package io.sunfleet.io.internal.place;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.map.GridCoordinates;
import io.sunfleet.io.internal.table.BadCell;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a position from latitude and longitude, or from the coordinates of a grid whose system is named. */
public final class PositionColumns {
    private static final List<String> EAST = List.of(
            "easting",
            "eastings",
            "xcoordinate",
            "xcoord",
            "coordx",
            "x",
            "east",
            "utmx",
            "utmeasting",
            "rechtswert",
            "ostwert");
    private static final List<String> NORTH = List.of(
            "northing",
            "northings",
            "ycoordinate",
            "ycoord",
            "coordy",
            "y",
            "north",
            "utmy",
            "utmnorthing",
            "hochwert",
            "nordwert");
    private static final List<String> SYSTEM = List.of("crs", "epsg", "srid", "epsgcode");
    private static final Pattern CODE = Pattern.compile("(?i)EPSG\\W{0,2}(\\d{4,6})");
    private static final String NAME_SYSTEM =
            "Name the coordinate system, such as EPSG:27700, with TableOptions.withCrs, or convert to WGS 84 degrees";

    private final Table table;
    private final TableField north;
    private final TableField east;

    /** The system of all rows, unless a column gives each its own. With neither, coordinates are WGS 84 degrees. */
    private final Optional<String> system;

    private final Optional<TableField> systemOfRow;
    /** The columns that give a coordinate's hemisphere, by the two letters that they may hold. */
    private final Map<String, TableField> hemispheres = new HashMap<>();

    private final Map<String, GridCoordinates> grids = new HashMap<>();
    private final Map<TableField, UnitConversion> conversions = new HashMap<>();

    private PositionColumns(Table table, TableField north, TableField east, boolean inMetres) {
        this.table = table;
        this.north = inMetres ? TableField.plain(north.index(), north.heading()) : north;
        this.east = inMetres ? TableField.plain(east.index(), east.heading()) : east;
        Map.of("NS", "lat", "EW", "lon")
                .forEach((letters, name) -> table.header()
                        .findNamed(
                                List.of(Spelling.key(letters), name + "hemisphere", name + "ref", name + "dir"),
                                Quantity.NONE)
                        .ifPresent(field -> hemispheres.put(letters, field)));
        this.systemOfRow = table.header()
                .findNamed(SYSTEM, Quantity.NONE)
                .filter(unused ->
                        inMetres && table.settings().given(Setting.CRS).isEmpty());
        Optional<String> stated = CODE.matcher(east.heading() + " " + north.heading())
                .results()
                .map(code -> "EPSG:" + code.group(1))
                .findFirst();
        // Latitude and longitude in degrees say what they are, so a shared grid is not for them.
        boolean silent = systemOfRow.isEmpty() && (inMetres || north.column() != Column.LATITUDE);
        this.system = silent
                ? table.settings().settle(Setting.CRS, stated)
                : table.settings().given(Setting.CRS);
    }

    /** Finds the two columns, and refuses a table that lacks them or whose heading gives another unit. */
    public static PositionColumns find(Table table) {
        TableHeader header = table.header();
        Optional<TableField> x = header.findNamed(EAST, Quantity.ALTITUDE);
        Optional<TableField> y = header.findNamed(NORTH, Quantity.ALTITUDE);
        boolean gridGiven = table.settings()
                .given(Setting.CRS)
                .filter(name -> GridCoordinates.of(table.file(), name).projected())
                .isPresent();
        boolean byGrid = x.isPresent()
                && y.isPresent()
                && table.settings().heading(Column.LATITUDE).isEmpty()
                && (gridGiven || header.find(Column.LATITUDE).isEmpty());
        TableField north = byGrid ? y.get() : header.require(Column.LATITUDE);
        TableField east = byGrid ? x.get() : header.require(Column.LONGITUDE);
        PositionColumns found = new PositionColumns(table, north, east, looksLikeMetres(table, north, east));
        if (byGrid && found.systemOfRow.isEmpty()) {
            requireOneZone(table);
        }
        if (byGrid && found.system.isEmpty() && !looksLikeMetres(table, north, east)) {
            table.note("has " + east.heading() + " and " + north.heading()
                    + ", which were taken as longitude and latitude; TableOptions.withCrs names another system");
        }
        return found;
    }

    private static void requireOneZone(Table table) {
        table.header().findNamed(List.of("utmzone", "zone"), Quantity.NONE).ifPresent(field -> {
            List<String> cells = table.sample(field).toList();
            List<String> zones = cells.stream()
                    .map(cell -> cell.replaceFirst(" ?[C-X]$", ""))
                    .distinct()
                    .toList();
            boolean utm = Spelling.key(field.heading()).startsWith("utm")
                    || cells.stream().allMatch(cell -> cell.matches("\\d\\d? ?[C-X]"));
            if (utm && zones.size() > 1) {
                throw table.header()
                        .refuse(
                                field.heading(),
                                "the rows are in several UTM zones, " + Text.some(zones),
                                "Give each row its EPSG code in a column epsg");
            }
        });
    }

    /** Finds latitude and longitude, if a table has both. */
    public static Optional<PositionColumns> findDegrees(Table table) {
        return Optional.of(table)
                .filter(any -> table.header().find(Column.LATITUDE).isPresent())
                .filter(any -> table.header().find(Column.LONGITUDE).isPresent())
                .map(PositionColumns::find);
    }

    private static boolean looksLikeMetres(Table table, TableField north, TableField east) {
        return Stream.of(north, east)
                .map(table::firstCell)
                .anyMatch(cell -> cell.matches(
                        "-?(\\d{4,}|\\d{1,3}([ ,.']\\d{3}){2}|([4-9]\\d|3[7-9])\\d[ ,.']\\d{3})([.,]\\d+)?"));
    }

    /** Returns the two columns: latitude or northing, then longitude or easting. */
    public List<TableField> fields() {
        return List.of(north, east);
    }

    /** Returns whether the current row has neither coordinate. */
    public boolean isBlank() {
        return NumberParser.isMissing(table.text(north)) && NumberParser.isMissing(table.text(east));
    }

    /** Returns the current row's position. */
    public Location location() {
        double y = coordinate(north, "NS");
        double x = coordinate(east, "EW");
        String column = (Math.abs(y) > 90 ? north : east).heading();
        boolean mayBeDegrees = Math.max(Math.abs(y), Math.abs(x)) <= 360;
        Optional<String> named = systemOfRow.map(table::text).or(() -> system);
        if (named.isPresent()) {
            GridCoordinates grid = grids.computeIfAbsent(named.get(), name -> GridCoordinates.of(table.file(), name));
            if (grid.projected() && mayBeDegrees) {
                throw table.refuse(
                        column,
                        Text.number(x) + ", " + Text.number(y) + " looks like degrees, but " + named.get()
                                + " is in metres",
                        "Correct the row, or name no coordinate system for this file");
            }
            return table.checked(column, () -> grid.locate(x, y));
        }
        if (!mayBeDegrees) {
            throw table.refuse(
                    column,
                    Text.number(y) + ", " + Text.number(x) + " is not in degrees; it may be in metres",
                    NAME_SYSTEM);
        }
        return table.checked(column, () -> Location.ofLatLon(y, x));
    }

    private double coordinate(TableField field, String letters) {
        if (field.column() == Column.ID) {
            return table.requiredNumber(field);
        }
        UnitConversion conversion = conversions.computeIfAbsent(field, table.header()::conversion);
        Optional<Degrees.Written> written;
        try {
            TableField hemisphere = hemispheres.get(letters);
            written = Degrees.parse(table.text(field) + (hemisphere == null ? "" : table.text(hemisphere)), letters);
        } catch (BadCell e) {
            throw table.refuse(field, e);
        }
        if (written.filter(Degrees.Written::hasHemisphere).isPresent()) {
            return written.get().value();
        }
        double value = written.map(Degrees.Written::value).orElseGet(() -> table.requiredNumber(field));
        if (value < 0 && conversion.times() < 0 && !table.header().hasChosenUnit(field)) {
            throw table.refuse(
                    field.heading(),
                    Text.number(value) + " has a minus, although the heading gives the hemisphere",
                    "If the minus means that hemisphere, give the unit as degrees with "
                            + ColumnSpec.unitOption(field.column()));
        }
        return conversion.apply(value) + 0.0;
    }
}
