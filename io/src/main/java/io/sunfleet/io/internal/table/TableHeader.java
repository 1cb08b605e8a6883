package io.sunfleet.io.internal.table;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Outcome;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.FallUnits;
import io.sunfleet.io.internal.column.NameAndUnit;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's columns and their units. */
public final class TableHeader {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+.]?\\d");
    /** Puts a heading behind those that are sure. */
    private static final int LIKELY = 500;

    /** Puts a heading behind all of a column's other names. */
    private static final int LAST_RESORT = 2000;

    private final Path file;
    private final ReadSettings settings;
    private final HeaderRows rows;
    private final List<String> headings;
    private final ColumnUnits units;

    /** The columns that a reader has looked for in vain, of which an unread heading may be a misspelling. */
    private final Set<Column> absent = EnumSet.noneOf(Column.class);

    TableHeader(Path file, ReadSettings settings, HeaderRows rows, Function<TableField, Stream<String>> sample) {
        this.file = file;
        this.settings = settings;
        this.rows = rows;
        this.headings = rows.headings();
        this.units = new ColumnUnits(file, settings, rows, sample);
    }

    /** Returns the test of whether text is a heading of one of some columns. */
    public static Predicate<String> recogniser(ReadSettings settings, Collection<Column> columns) {
        return text -> columns.stream()
                .anyMatch(column -> rank(text, column, settings) >= 0
                        || settings.offered(Setting.heading(column))
                                .filter(shared -> isSpelledAs(text, shared))
                                .isPresent());
    }

    /** Returns whether no cell begins as a number or a date does. */
    public static boolean hasNoNumber(List<String> cells) {
        return cells.stream().noneMatch(cell -> STARTS_AS_NUMBER.matcher(cell).lookingAt());
    }

    /** Returns the text above the headings, in which a logger may name itself. */
    public String preamble() {
        return rows.preamble();
    }

    /** Returns the headings, up to the last that is not blank. */
    public List<String> headings() {
        return headings;
    }

    /** Finds a column under the heading that was given, else the most preferred of its names, else a shared heading. */
    public Optional<TableField> find(Column column) {
        List<TableField> found = best(column, text -> rank(text, column, settings));
        if (found.isEmpty() && settings.heading(column).isPresent()) {
            throw missing(column);
        }
        List<TableField> shared = settings.offered(Setting.heading(column))
                .filter(unused -> settings.heading(column).isEmpty())
                .map(heading -> best(column, text -> isSpelledAs(text, heading) ? 0 : -1))
                .orElse(List.of());
        if (!shared.isEmpty()) {
            boolean silent = found.size() != 1 || !isSure(found.get(0)) || found.equals(shared);
            settings.report(Setting.heading(column), silent ? Outcome.USED : Outcome.OVERRULED);
            found = silent ? shared : found;
        }
        if (found.size() > 1) {
            throw refuse(
                    found.get(1).heading(),
                    "both this and the earlier " + found.get(0).heading() + " could be "
                            + ColumnSpec.of(column).heading(),
                    isSpelledAs(found.get(0).heading(), found.get(1).heading())
                            ? "Rename or remove one"
                            : "Remove one, or choose with " + ColumnSpec.headingOption(column));
        }
        if (found.isEmpty()) {
            absent.add(column);
        }
        return found.stream().findFirst();
    }

    /** Finds the first column under the most preferred of some names, which may have a unit of a quantity. */
    public Optional<TableField> findNamed(List<String> names, Quantity quantity) {
        return best(
                        Column.ID,
                        text -> NameAndUnit.of(text, names, quantity)
                                .map(found -> 2 * names.indexOf(found.name())
                                        + (found.unit().equals("local") ? 1 : 0))
                                .orElse(-1))
                .stream()
                .findFirst();
    }

    private List<TableField> best(Column column, ToIntFunction<String> rank) {
        int[] ranks = headings.stream().mapToInt(rank).toArray();
        int best = IntStream.of(ranks).filter(each -> each >= 0).min().orElse(Integer.MAX_VALUE);
        return IntStream.range(0, ranks.length)
                .filter(index -> ranks[index] == best)
                .mapToObj(index -> new TableField(column, index, headings.get(index)))
                .toList();
    }

    /** Returns whether a field was chosen by the user, or has a heading that can mean nothing else. */
    public boolean isSure(TableField field) {
        return isChosen(field)
                || NameAndUnit.of(field.heading(), field.column())
                        .filter(NameAndUnit::sure)
                        .isPresent();
    }

    /** Returns whether the user gave a field's heading. */
    public boolean isChosen(TableField field) {
        return settings.givenOrOffered(Setting.heading(field.column()))
                .filter(heading -> isSpelledAs(field.heading(), heading))
                .isPresent();
    }

    private static boolean isSpelledAs(String text, String heading) {
        return Spelling.key(heading).equals(Spelling.key(text));
    }

    Set<Column> absent() {
        return absent;
    }

    /** Finds a column, and refuses a table that lacks it. */
    public TableField require(Column column) {
        return find(column).orElseThrow(() -> missing(column));
    }

    /** Returns the unit that the options, the heading or the row of units gives, or empty text. */
    public String unit(TableField field) {
        return units.unit(field);
    }

    /** Returns whether the options, the heading or the row of units gives a unit. */
    public boolean hasUnit(TableField field) {
        return !ColumnUnits.isBlank(unit(field), field.quantity());
    }

    /** Returns whether the user gave the unit that a field is read in. */
    public boolean hasChosenUnit(TableField field) {
        return units.isChosen(field);
    }

    /** Returns whether a field of capacity is that of inverters, by its unit. */
    public boolean isAc(TableField field) {
        return ColumnUnits.isAc(unit(field));
    }

    /** Returns the conversion of a column's values to Sunfleet's unit. */
    public UnitConversion conversion(TableField field) {
        return units.conversion(field);
    }

    private static boolean hasWindow(String heading, Column column) {
        return ColumnSpec.of(column).quantity().isFall()
                && FallUnits.windowIn(heading).isPresent();
    }

    /** Returns the fault that a column is absent, which lists the headings that are there. */
    public FileFault missing(Column column) {
        return refuse(
                        "",
                        "there is no column "
                                + settings.heading(column)
                                        .orElse(ColumnSpec.of(column).heading()) + " among "
                                + Text.some(
                                        headings.stream().map(FileFault::quote).toList()),
                        "Add it, or give its heading with " + ColumnSpec.headingOption(column))
                .showingOtherTable();
    }

    /** Returns a fault at the header's line. */
    public FileFault refuse(String column, String problem, String remedy) {
        return new FileFault(file, rows.line(), column, problem, remedy);
    }

    /** Returns how far down a column's names a heading comes, or -1 if it is not among them. */
    private static int rank(String text, Column column, ReadSettings settings) {
        Optional<String> chosen = settings.heading(column);
        if (chosen.isPresent()) {
            return isSpelledAs(text, chosen.get()) ? 0 : -1;
        }
        // Of time_utc and time_local, the one that needs no zone is the better; of two sums, that of each row.
        return NameAndUnit.of(text, column)
                .map(heading -> 2 * ColumnSpec.of(column).names().indexOf(heading.name())
                        + (heading.unit().equals("local") || hasWindow(text, column) ? 1 : 0)
                        + (heading.sure() ? 0 : LIKELY)
                        + (column == Column.CAPACITY && ColumnUnits.isAc(heading.unit()) ? LAST_RESORT : 0))
                .orElse(-1);
    }
}
