package io.sunfleet.io.internal.output;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    /** Text that already begins with apostrophes gets one more, so that the guard can always be undone. */
    private static final Pattern RISKY = Pattern.compile("(?!-\\d+$)'*\\s*[-=+@]");

    private FormulaGuard() {}

    static String add(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Returns a cell's text without the apostrophe that guards it, if it has one. */
    public static String remove(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }
}
