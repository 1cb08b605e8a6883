package io.sunfleet.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading understood as a name and a unit: {@code capacity_kw}, {@code Capacity (kWp)}.
 *
 * @param name the usual name that it begins with
 * @param unit the rest, or empty
 */
record NameAndUnit(String name, String unit) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");

    /** Reduces text to lower-case letters and digits, so that spellings of one name compare equal. */
    static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return PUNCTUATION.matcher(plain).replaceAll("");
    }

    /** Reads text as a heading of a column. A unit in brackets may be unknown, so that it can be refused. */
    static Optional<NameAndUnit> of(String text, Column column) {
        String key = key(text);
        Matcher bracketed = BRACKETED.matcher(text);
        for (String name : column.names()) {
            if (key.startsWith(name)) {
                String unit = key.substring(name.length());
                if (unit.isEmpty() || column.quantity().from(unit).isPresent()) {
                    return Optional.of(new NameAndUnit(name, unit));
                }
                if (bracketed.matches() && key(bracketed.group(1)).equals(name)) {
                    return Optional.of(new NameAndUnit(name, bracketed.group(2)));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the unit that ends a heading of any name, or empty if it shows none. */
    static String unitOf(String text, Quantity quantity) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return bracketed.group(2);
        }
        return PUNCTUATION
                .matcher(text)
                .results()
                .map(gap -> text.substring(gap.end()))
                .filter(rest -> quantity.from(rest).isPresent())
                .findFirst()
                .orElse("");
    }
}
