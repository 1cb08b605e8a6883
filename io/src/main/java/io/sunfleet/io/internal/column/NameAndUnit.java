package io.sunfleet.io.internal.column;

import io.sunfleet.io.Column;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading understood as a name and a unit: {@code capacity_kw}, {@code Capacity (kWp)}.
 *
 * @param name the usual name that it begins with
 * @param unit the rest, or empty
 * @param sure whether the heading can mean nothing else: it has a sure name and no further words
 */
public record NameAndUnit(String name, String unit, boolean sure) {
    /** Words that loggers and data portals put in a heading, and that leave its meaning as it is. */
    private static final Pattern FILLER =
            Pattern.compile("(?iu)(?<!\\p{L})(?:avg|average|mean|actual|aggregated|measured"
                    + "|metered|value|angle|calculated|original|resolutions?|berechnete"
                    + "|(?:original)?aufl\\S{1,2}sungen)(?!\\p{L})");

    /** A unit that is a heading by itself. */
    private static final Pattern PEAK_UNIT = Pattern.compile("(?i)[km]?w[ _]?(p|dc)");

    private static final Pattern ASIDE = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");

    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");

    /** Reads text as a heading of a column. A unit in brackets may be unknown, so that it can be refused. */
    public static Optional<NameAndUnit> of(String heading, Column column) {
        ColumnSpec spec = ColumnSpec.of(column);
        if (column == Column.CAPACITY && PEAK_UNIT.matcher(heading).matches()) {
            return Optional.of(new NameAndUnit(spec.names().get(0), heading, false));
        }
        Optional<NameAndUnit> plain = of(heading, spec, column == Column.AC_CAPACITY);
        if (plain.filter(found -> found.unit().isEmpty()
                        || spec.quantity().from(found.unit()).isPresent())
                .isPresent()) {
            return plain;
        }
        // A second name in brackets, as in "Global horizontal irradiance (GHI)", is no unit.
        String bare = ASIDE.matcher(FILLER.matcher(heading).replaceAll(""))
                .replaceAll(aside -> spec.names().contains(Spelling.key(aside.group(1)))
                        ? ""
                        : Matcher.quoteReplacement(aside.group()));
        return bare.equals(heading)
                ? plain
                : of(bare.strip(), spec, column == Column.AC_CAPACITY)
                        .map(found -> new NameAndUnit(found.name(), found.unit(), false))
                        .or(() -> plain);
    }

    /** Reads text as a heading that has one of some names, and perhaps a unit of a quantity. */
    public static Optional<NameAndUnit> of(String heading, List<String> names, Quantity quantity) {
        return of(heading, new ColumnSpec("", quantity, names, names.size()), false);
    }

    private static Optional<NameAndUnit> of(String heading, ColumnSpec spec, boolean mustBeAc) {
        String text = spec.quantity().spelledOut(heading);
        String key = Spelling.key(text);
        for (int i = 0; i < spec.names().size(); i++) {
            String name = spec.names().get(i);
            // Under a name of any capacity, only the unit can say that it is AC.
            boolean mayBeDc = mustBeAc && ColumnSpec.of(Column.CAPACITY).names().contains(name) && !key.endsWith("ac");
            Optional<String> unit =
                    key.startsWith(name) && !mayBeDc ? unitAfter(name, text, spec.quantity()) : Optional.empty();
            // Under a name that is only likely, another quantity's unit shows another meaning, as in "pitch (m)".
            boolean foreign = i >= spec.sureNames()
                    && spec.quantity() != Quantity.CLOCK
                    && spec.quantity() != Quantity.NONE
                    && unit.filter(stated -> !stated.isBlank()
                                    && spec.quantity().from(stated).isEmpty())
                            .isPresent();
            if (unit.isPresent() && !foreign) {
                return Optional.of(new NameAndUnit(name, unit.get(), i < spec.sureNames()));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> unitAfter(String name, String heading, Quantity quantity) {
        String rest = Spelling.key(heading).substring(name.length());
        if (quantity.isFall() && FallUnits.withoutWindow(rest).isEmpty()) {
            return Optional.of("");
        }
        if (rest.isEmpty() || quantity.from(rest).isPresent()) {
            return Optional.of(rest);
        }
        return Optional.of(BRACKETED.matcher(heading))
                .filter(parts -> parts.matches() && Spelling.key(parts.group(1)).equals(name))
                .map(parts -> parts.group(2));
    }

    /** Returns the unit that ends a heading of any name, or empty if it shows none. */
    public static String unitOf(String heading, Quantity quantity) {
        String text = quantity.spelledOut(heading);
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return bracketed.group(2);
        }
        return Spelling.PUNCTUATION
                .matcher(text)
                .results()
                .map(gap -> text.substring(gap.end()))
                .filter(rest -> quantity.from(rest).isPresent())
                .findFirst()
                .orElse(quantity.needsUnit() && quantity.from(text).isPresent() ? text : "");
    }
}
