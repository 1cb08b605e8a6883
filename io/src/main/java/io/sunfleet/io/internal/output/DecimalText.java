package io.sunfleet.io.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.sunfleet.core.internal.Checks;
import java.math.BigDecimal;

/** Spells numbers for every file that Sunfleet writes. */
final class DecimalText {
    private DecimalText() {}

    /** Returns the shortest digits that read back as the same finite number, with no exponent, on any JDK. */
    static String of(double value) {
        String digits = NumberOutput.toString(Checks.finite("a number to be written", value), true);
        if (digits.indexOf('E') >= 0) {
            return new BigDecimal(digits).stripTrailingZeros().toPlainString();
        }
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }
}
