package io.sunfleet.io.internal.place;

import io.sunfleet.io.internal.table.BadCell;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate as people write it: with minutes and seconds, or with its hemisphere's letter. */
final class Degrees {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,15})?)";
    private static final Pattern FORM =
            Pattern.compile("(?i)([NSEW])? ?([-+\u2212])?" + NUMBER + " ?(?:[\u00b0\u00bad:]|deg)? ?"
                    + "(?:(?<![\\d.,])" + NUMBER + " ?['\u2032\u2019\u00b4m:]? ?"
                    + "(?:(?<![\\d.,])" + NUMBER + " ?(?:[\"\u2033\u201d]|''|\u2019\u2019)?)?)? ?([NSEW])?");

    private Degrees() {}

    /**
     * A coordinate from a cell.
     *
     * @param value its degrees, negative to the south and west
     * @param hasHemisphere whether a letter gave that sign, so that the heading's does not count
     */
    record Written(double value, boolean hasHemisphere) {}

    /**
     * Returns the coordinate, or nothing if the text is a plain number or has none of these forms.
     *
     * @param letters the positive and then the negative hemisphere: NS or EW
     */
    static Optional<Written> parse(String text, String letters) throws BadCell {
        if (text.chars().allMatch(c -> c == '-' || c == '.' || (c >= '0' && c <= '9'))) {
            return Optional.empty();
        }
        Matcher parts = FORM.matcher(text.replace('\u00a0', ' '));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String letter =
                (Objects.toString(parts.group(1), "") + Objects.toString(parts.group(6), "")).toUpperCase(Locale.ROOT);
        if (!letter.isEmpty() && (letter.length() > 1 || !letters.contains(letter))) {
            throw new BadCell(
                    "is in neither hemisphere " + letters.charAt(0) + " nor " + letters.charAt(1),
                    "Check that latitude and longitude are not swapped");
        }
        boolean minus = parts.group(2) != null && !parts.group(2).equals("+");
        if (minus && !letter.isEmpty()) {
            throw new BadCell("has both a minus and a hemisphere", "Keep one of them");
        }
        double size = size(parts);
        return Optional.of(new Written(minus || letters.indexOf(letter) == 1 ? -size : size, !letter.isEmpty()));
    }

    private static double size(Matcher parts) throws BadCell {
        double degrees = number(parts.group(3));
        double minutes = number(parts.group(4));
        double seconds = number(parts.group(5));
        if (minutes >= 60 || seconds > 60 || (parts.group(4) != null && degrees != Math.rint(degrees))) {
            throw new BadCell("is not degrees, minutes and seconds", "Write decimal degrees, as in -5.93");
        }
        return minutes + seconds == 0 ? degrees : (degrees * 3600 + minutes * 60 + seconds) / 3600;
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
