package io.sunfleet.io.internal.place;

import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.table.NumberParser;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The words in which registers give the direction and the kind of a mount. */
final class MountWords {
    private static final List<String> POINTS =
            List.of("n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw");
    private static final Pattern FIXED = Pattern.compile("fixed(tilt|axis|mount|roof(mount)?|openrack|ground(mount)?)?"
            + "|fix|static|stationary|no|n|false|0|notracking|notracker|nein|fest"
            + "|(roof(top)?|ground|carport|floating)(mount(ed)?)?");
    private static final Pattern TRACKING =
            Pattern.compile("(horizontal|tilted)?(single|1|one)(axis)?(track(er|ing)|backtracking)?"
                    + "|track(er|ing|ed)|[ht]?sat|yes|y|true|ja|einachsig");

    private MountWords() {}

    /**
     * Returns the azimuth of a compass point such as SW, or of its English or German words. Letters with an O are not
     * known, since that is east in German and west in French and Spanish.
     */
    static OptionalDouble compassDeg(String text) {
        String letters = Spelling.key(text)
                .replaceAll("facing$|^due", "")
                .replaceAll("north|nord", "n")
                .replaceAll("south|sue?d", "s")
                .replaceAll("east|ost", "e")
                .replace("west", "w");
        int point = POINTS.indexOf(letters);
        return point < 0 ? OptionalDouble.empty() : OptionalDouble.of(point * 360.0 / POINTS.size());
    }

    /**
     * Returns whether a mount tracks the sun on one axis, or nothing if the words name neither that nor a fixed one.
     */
    static Optional<Boolean> tracks(String text) {
        String key = NumberParser.isMissing(text) ? "fixed" : Spelling.key(text);
        boolean tracks = !text.startsWith("-") && TRACKING.matcher(key).matches();
        return tracks || FIXED.matcher(key).matches() ? Optional.of(tracks) : Optional.empty();
    }
}
