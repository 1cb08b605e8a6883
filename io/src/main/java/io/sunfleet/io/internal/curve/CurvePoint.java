package io.sunfleet.io.internal.curve;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * One point of a curve, in its file's units.
 *
 * @param line where the file has it
 * @param speed the wind speed
 * @param power the power
 * @param thrust the thrust coefficient, or NaN if it is not read
 */
record CurvePoint(long line, double speed, double power, double thrust) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?");

    CurvePoint(long line, double speed, double power) {
        this(line, speed, power, Double.NaN);
    }

    /** Returns the number in text that is no table's cell, and has no thousands separator; NaN if it is none. */
    static double number(String text) {
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        return NUMBER.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
    }

    /** Does the same with text that must be a number. */
    static double requiredNumber(String text, Path file, long line, String name) {
        double value = number(text);
        if (Double.isNaN(value)) {
            throw new FileFault(file, line, name, FileFault.quote(text) + " is not a number", "Write a plain number");
        }
        return value;
    }
}
