package io.sunfleet.io.internal.column;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people spell them, whatever their letter case, spaces and punctuation. */
public final class Spelling {
    /** Anything that is neither a letter nor a digit. */
    static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spelling() {}

    /** Reduces text to lower-case letters and digits, so that spellings of one name compare equal. */
    public static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return PUNCTUATION.matcher(plain).replaceAll("");
    }
}
