package io.sunfleet.io.internal.power;

import io.sunfleet.core.internal.Text;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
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

    /** Words of a heading that show a column of power to be something else than PV output. */
    private static final Pattern OTHER = Pattern.compile(
            "consum|verbrauch|import|bezug|demand|load|capacity|mustrun|acceptable|batter|charg|forecast"
                    + "|limit|reactive");

    private static final Pattern FUEL = Pattern.compile("(?i)wind(?!.?(sp|dir|ge))|gas|coal|nuclear|hydro|biomas");
    private static final Pattern NUMERIC = Pattern.compile("[-+\u2212]?[\\d.,' ]+([eE][-+]?\\d+| ?[kMG]?Wh?)?");
    private static final Pattern WORD_START = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}");
    private static final Pattern UNIT_AT_END =
            Pattern.compile("(?i)[\\s_]*([(\\[][^()\\[\\]]*[)\\]]|(?<=[\\s_])[kmg]?wh?)$");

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
                .orElseGet(() -> bySystem(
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
                .given(Setting.heading(Column.ID))
                .or(() -> table.settings().offered(Setting.heading(Column.ID)))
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

    /**
     * Takes each column with a unit of power or energy as a system. Of several with one system's name, the best counts.
     */
    private static Map<String, TableField> bySystem(Table table, List<TableField> others) {
        List<Candidate> candidates = others.stream()
                .map(field -> Candidate.of(new TableField(Column.GENERATION, field.index(), field.heading())))
                .filter(candidate -> isOutput(table, candidate.field()))
                .sorted(Comparator.comparingInt(Candidate::rank))
                .toList();
        List<Candidate> withUnit = candidates.stream()
                .filter(candidate -> hasFlowUnit(table, candidate.field()))
                .toList();
        Map<String, Candidate> best = new LinkedHashMap<>();
        for (Candidate candidate : withUnit.isEmpty() ? candidates : withUnit) {
            boolean further = candidate.rank() == Candidate.UNNAMED
                    && best.values().stream()
                            .anyMatch(other -> other.rank() < Candidate.UNNAMED
                                    && candidate.id().startsWith(other.id() + " "));
            boolean total =
                    candidates.size() > 2 && Spelling.key(candidate.id()).matches("total|sum|summe|gesamt");
            Candidate earlier = further || total ? null : best.putIfAbsent(candidate.id(), candidate);
            if (earlier != null && earlier.rank() == candidate.rank()) {
                throw table.header().refuse(candidate.field().heading(), "the system has two columns", "Remove one");
            }
        }
        if (best.isEmpty() || (withUnit.isEmpty() && best.size() == 1)) {
            throw table.header().missing(Column.GENERATION);
        }
        if (withUnit.isEmpty()) {
            throw table.header()
                    .refuse(
                            "",
                            "no heading names the output or gives a unit of power or energy",
                            "Give the output's heading with " + ColumnSpec.headingOption(Column.GENERATION)
                                    + ". Only if each of " + Text.some(best.keySet())
                                    + " is a system, give their unit with " + ColumnSpec.unitOption(Column.GENERATION))
                    .showingOtherTable();
        }
        Map<String, TableField> values = new LinkedHashMap<>();
        best.values().stream()
                .sorted(Comparator.comparingInt(candidate -> candidate.field().index()))
                .forEach(candidate -> values.put(candidate.id(), candidate.field()));
        if (values.size() == 1) {
            table.note("has no usual heading for its output, which was taken from "
                    + best.values().iterator().next().field().heading());
        }
        return values;
    }

    private static boolean isOutput(Table table, TableField field) {
        String cell = table.firstCell(field);
        String unit = NameAndUnit.unitOf(field.heading(), Quantity.FLOW);
        return (cell.isEmpty() || NUMERIC.matcher(cell).matches())
                && (unit.isEmpty() || Quantity.FLOW.from(unit).isPresent())
                && !OTHER.matcher(Spelling.key(field.heading())).find()
                && Stream.of(
                                Column.GHI,
                                Column.DNI,
                                Column.DHI,
                                Column.PLANE_OF_ARRAY,
                                Column.AIR_TEMPERATURE,
                                Column.WIND_SPEED,
                                Column.LATITUDE,
                                Column.LONGITUDE)
                        .noneMatch(other -> NameAndUnit.of(field.heading(), other)
                                .filter(found -> unit.isEmpty())
                                .isPresent());
    }

    private static boolean hasFlowUnit(Table table, TableField field) {
        return Quantity.FLOW.from(table.header().unit(field)).isPresent();
    }

    /**
     * A column that may be one system's output.
     *
     * @param field the column
     * @param id its heading without the unit, and without a name of output such as "power" at its end
     * @param rank how far down the names of output that name comes
     */
    private record Candidate(TableField field, String id, int rank) {
        static final int UNNAMED = Integer.MAX_VALUE;

        static Candidate of(TableField field) {
            String heading = field.heading();
            for (Matcher word = WORD_START.matcher(heading); word.find(); ) {
                Optional<NameAndUnit> name = NameAndUnit.of(heading.substring(word.start()), Column.GENERATION);
                String id = heading.substring(0, word.start()).replaceFirst("[\\s_:|/-]+$", "");
                if (name.isPresent() && !id.isEmpty()) {
                    return new Candidate(
                            field,
                            id,
                            ColumnSpec.of(Column.GENERATION)
                                    .names()
                                    .indexOf(name.get().name()));
                }
            }
            return new Candidate(field, UNIT_AT_END.matcher(heading).replaceFirst(""), UNNAMED);
        }
    }
}
