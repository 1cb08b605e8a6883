package io.sunfleet.io.internal.column;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people spell them, whatever their letter case, accents, spaces and punctuation. */
public final class Spelling {
    /** Anything that is neither a letter nor a digit. */
    static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spelling() {}

    /** Reduces text to lower-case letters and digits, so that spellings of one name compare equal. */
    public static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return PUNCTUATION.matcher(plain).replaceAll("");
    }

    /** Counts the letters that must be added, dropped, changed or swapped with a neighbour to make one key another. */
    public static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
