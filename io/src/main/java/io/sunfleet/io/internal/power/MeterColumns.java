package io.sunfleet.io.internal.power;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.io.internal.table.TableHeader;
import io.sunfleet.io.internal.time.TimeColumn;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a table has its meters: a column for each, a column of ids beside one of values, or both.
 *
 * @param values the columns of output, by the id that their heading gives; by empty text if there is just one
 * @param id the column that tells the rows of different systems apart
 * @param kind the column that tells the rows of solar power from those of other sources
 */
record MeterColumns(Map<String, TableField> values, Optional<TableField> id, Optional<TableField> kind) {
    private static final List<String> IDS = Stream.concat(
                    Stream.of(
                            "sourcekey",
                            "inverterid",
                            "inverter",
                            "meterid",
                            "meter",
                            "mpan",
                            "serial",
                            "serialnumber",
                            "readtype"),
                    Stream.concat(
                            ColumnSpec.of(Column.ID).names().stream(),
                            Stream.of(
                                    "deviceid",
                                    "device",
                                    "gspid",
                                    "pesid",
                                    "ssid",
                                    "area",
                                    "areaname",
                                    "region",
                                    "mapcode")))
            .toList();
    private static final List<String> KINDS =
            List.of("productiontype", "psrtype", "fueltype", "fuel", "technology", "type");
    private static final Pattern SOLAR = Pattern.compile("solar(pv|photovoltaics?)?|pv|photovoltai(cs?|k)|b16");

    private static final Pattern FUEL = Pattern.compile("(?i)wind(?!.?(sp|dir|ge))|gas|coal|nuclear|hydro|biomas");

    static MeterColumns find(Table table, TimeColumn time) {
        Optional<TableField> kind = table.header()
                .findNamed(KINDS, Quantity.NONE)
                .filter(field -> table.sample(field).anyMatch(MeterColumns::isSolar));
        Optional<TableField> named = namedId(table, time);
        List<TableField> others = table.fields().stream()
                .filter(field -> !time.uses(field.index()) && !field.heading().isEmpty())
                .filter(field ->
                        Stream.concat(kind.stream(), named.stream()).noneMatch(own -> own.index() == field.index()))
                .toList();
        Optional<TableField> usual = table.header().find(Column.GENERATION);
        Map<String, TableField> values = usual.filter(table.header()::isChosen)
                .or(() -> solarAmongFuels(table))
                .or(() -> usual.filter(field -> !isBlankBesideOthers(table, field, others)))
                .map(field -> Map.of("", field))
                .orElseGet(() -> SystemColumns.find(
                        table,
                        others.stream()
                                .filter(field -> usual.filter(own -> own.index() == field.index())
                                        .isEmpty())
                                .toList()));
        return new MeterColumns(
                values, named.or(() -> kind.isPresent() ? Optional.empty() : idByCells(table, time, others)), kind);
    }

    /** Beside the columns of other sources, one headed "generation" is the sum of them all. */
    private static Optional<TableField> solarAmongFuels(Table table) {
        return table.header()
                .findNamed(List.of("solar", "solarpv", "photovoltaik", "photovoltaics", "solaire", "pv"), Quantity.FLOW)
                .filter(unused -> table.header().headings().stream()
                        .anyMatch(heading -> FUEL.matcher(heading).lookingAt()))
                .map(field -> new TableField(Column.GENERATION, field.index(), field.heading()));
    }

    private static boolean isBlankBesideOthers(Table table, TableField field, List<TableField> others) {
        return table.firstCell(field).isEmpty()
                && table.sample(field).allMatch(NumberParser::isMissing)
                && others.stream()
                        .anyMatch(other -> !table.firstCell(other).isEmpty()
                                && NameAndUnit.of(other.heading(), Column.GENERATION)
                                        .isPresent());
    }

    static boolean isSolar(String kind) {
        return SOLAR.matcher(Spelling.key(kind)).matches();
    }

    /** Takes the column with an id's heading that tells the most rows apart. One that only counts the rows is none. */
    private static Optional<TableField> namedId(Table table, TimeColumn time) {
        Optional<TableField> chosen = table.settings()
                .givenOrOffered(Setting.heading(Column.ID))
                .flatMap(unused -> table.header().find(Column.ID))
                .filter(table.header()::isChosen);
        return chosen.or(() -> IDS.stream()
                .flatMap(name -> table.header().findNamed(List.of(name), Quantity.NONE).stream())
                .filter(field -> !countsRows(table, time, field))
                .filter(field -> !table.firstCell(field).isEmpty())
                .max(Comparator.comparingLong(field -> distinct(table, field))));
    }

    private static boolean countsRows(Table table, TimeColumn time, TableField field) {
        return NameAndUnit.of(field.heading(), Column.ID).isPresent()
                && distinct(table, field) >= Math.max(2, table.sample(field).count())
                && !time.repeatsInSample();
    }

    /** Takes a column of text under any heading, if it is what tells rows with one stamp apart. */
    private static Optional<TableField> idByCells(Table table, TimeColumn time, List<TableField> others) {
        List<TableField> texts = others.stream()
                .filter(field ->
                        !table.firstCell(field).isEmpty() && TableHeader.hasNoNumber(List.of(table.firstCell(field))))
                .toList();
        if (texts.isEmpty() || table.settings().given(Setting.DUPLICATES).isPresent()) {
            return Optional.empty();
        }
        List<String> stamps = time.sample();
        long times = stamps.stream().distinct().count();
        return texts.stream()
                .filter(field -> 4 * times < 3L * stamps.size())
                .filter(field -> times * distinct(table, field) >= stamps.size())
                .findFirst();
    }

    private static long distinct(Table table, TableField field) {
        return table.sample(field).distinct().count();
    }
}
