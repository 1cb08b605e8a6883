package io.sunfleet.io.internal.power;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns of a wide table of meters, and the id of each one's system. */
final class SystemColumns {
    /** Words of a heading that show a column of power to be something else than PV output. */
    private static final Pattern OTHER = Pattern.compile(
            "consum|verbrauch|import|bezug|demand|load|capacity|mustrun|acceptable|batter|charg|forecast"
                    + "|limit|reactive");

    private static final Pattern NUMERIC = Pattern.compile("[-+\u2212]?[\\d.,' ]+([eE][-+]?\\d+| ?[kMG]?Wh?)?");

    private static final Pattern WORD_START = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}");
    private static final Pattern UNIT_AT_END =
            Pattern.compile("(?i)[\\s_]*([(\\[][^()\\[\\]]*[)\\]]|(?<=[\\s_])[kmg]?wh?)$");

    private SystemColumns() {}

    /**
     * Takes each of some columns that has a unit of power or energy as a system, and returns them in the file's order.
     */
    static Map<String, TableField> find(Table table, List<TableField> fields) {
        List<Candidate> candidates = fields.stream()
                .map(field -> Candidate.of(new TableField(Column.GENERATION, field.index(), field.heading())))
                .filter(candidate -> isOutput(table, candidate.field()))
                .toList();
        List<Candidate> withUnit = candidates.stream()
                .filter(candidate -> hasFlowUnit(table, candidate.field()))
                .toList();
        if (withUnit.isEmpty()) {
            throw candidates.size() < 2
                    ? table.header().missing(Column.GENERATION)
                    : refuseWithoutUnit(table, candidates);
        }
        Map<String, TableField> values = new LinkedHashMap<>();
        bestOfEachSystem(table, withUnit).stream()
                .filter(system ->
                        withUnit.size() <= 2 || !Spelling.key(system.id()).matches("total|sum|summe|gesamt"))
                .sorted(Comparator.comparingInt(system -> system.field().index()))
                .forEach(system -> values.put(system.id(), system.field()));
        if (values.isEmpty()) {
            throw table.header().missing(Column.GENERATION);
        }
        if (values.size() == 1) {
            table.note("has no usual heading for its output, which was taken from "
                    + values.values().iterator().next().heading());
        }
        return values;
    }

    /** Of a system's power, counter and other columns, keeps the one with the best name. */
    private static Collection<Candidate> bestOfEachSystem(Table table, List<Candidate> candidates) {
        Map<String, Candidate> best = new HashMap<>();
        List<String> named = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingInt(Candidate::rank))
                .toList()) {
            if (candidate.rank() < Candidate.UNNAMED) {
                named.add(candidate.id() + " ");
            } else if (named.stream().anyMatch(candidate.id()::startsWith)) {
                continue;
            }
            Candidate earlier = best.putIfAbsent(candidate.id(), candidate);
            if (earlier != null && earlier.rank() == candidate.rank()) {
                throw table.header().refuse(candidate.field().heading(), "the system has two columns", "Remove one");
            }
        }
        return best.values();
    }

    private static FileFault refuseWithoutUnit(Table table, List<Candidate> candidates) {
        return table.header()
                .refuse(
                        "",
                        "no heading names the output or gives a unit of power or energy",
                        "Give the output's heading with " + ColumnSpec.headingOption(Column.GENERATION)
                                + ". Only if each of "
                                + Text.some(
                                        candidates.stream().map(Candidate::id).toList())
                                + " is a system, give their unit with " + ColumnSpec.unitOption(Column.GENERATION))
                .showingOtherTable();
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
