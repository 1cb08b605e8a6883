package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks one of a file's curves, which may be of several turbines, of several air densities, or both. */
final class CurveChoice {
    private static final double STANDARD_DENSITY = 1.225;
    private static final Pattern DENSITY =
            Pattern.compile("(?<![\\d.,])(0[.,][89]\\d{0,3}|1[.,][0-4]\\d{0,3})(?![\\d.,])");
    private static final String CHOOSE = "Name one with TableOptions.withId";

    private final Path file;
    private final ReadSettings settings;
    private final List<String> names;

    /** As the names, but with "#2" after the second of a name, so that each can be asked for. */
    private final List<String> labels = new ArrayList<>();

    private CurveChoice(Path file, ReadSettings settings, List<String> names) {
        this.file = file;
        this.settings = settings;
        this.names = names;
        Map<String, Integer> seen = new HashMap<>();
        for (String name : names) {
            int count = seen.merge(name, 1, Integer::sum);
            labels.add(count == 1 ? name : name + " #" + count);
        }
    }

    /** Returns the place of the curve to read among their names. An only curve may have an empty name. */
    static int among(List<String> names, Path file, ReadSettings settings) {
        if (names.isEmpty()) {
            throw new FileFault(file, "it holds no power curve", "Give a whole file with wind speeds and powers")
                    .showingOtherTable();
        }
        Optional<String> id = names.size() > 1 ? settings.id() : settings.given(Setting.ID);
        if (names.equals(List.of(""))) {
            id.ifPresent(name -> settings.note(file, "has only one curve, so the id " + name + " is not used"));
            return 0;
        }
        return new CurveChoice(file, settings, names).choose(id);
    }

    /** Returns whether a number could be an air density in kg/m³. */
    static boolean isDensity(double value) {
        return value >= 0.8 && value < 1.5;
    }

    private int choose(Optional<String> id) {
        List<Integer> found = id.map(this::called).orElseGet(() -> where(any -> true));
        if (found.isEmpty()) {
            String wanted = Spelling.key(id.orElse(""));
            List<Integer> near = where(i -> Spelling.key(names.get(i)).contains(wanted));
            throw new FileFault(
                    file,
                    "it has no curve " + FileFault.quote(id.orElse("")) + ", but has "
                            + list(near.isEmpty() ? where(any -> true) : near),
                    CHOOSE);
        }
        int chosen = found.size() == 1 ? found.get(0) : atStandardDensity(found);
        List<Integer> namesakes = where(i -> i != chosen && names.get(i).equals(names.get(chosen)));
        if (!namesakes.isEmpty() && labels.get(chosen).equals(names.get(chosen))) {
            settings.note(file, "has more curves of the name that was read: " + list(namesakes) + ". " + CHOOSE);
        }
        return chosen;
    }

    private List<Integer> called(String id) {
        String key = Spelling.key(id);
        return Stream.<IntPredicate>of(
                        i -> labels.get(i).equals(id.strip()),
                        i -> density(names.get(i)) == CurvePoint.number(id),
                        i -> Spelling.key(labels.get(i)).equals(key),
                        i -> turbine(names.get(i)).equals(key))
                .map(this::where)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private int atStandardDensity(List<Integer> found) {
        boolean oneTurbine = found.stream()
                        .map(names::get)
                        .map(CurveChoice::turbine)
                        .distinct()
                        .count()
                == 1;
        int standard = found.stream()
                .filter(i -> oneTurbine && density(names.get(i)) == STANDARD_DENSITY)
                .findFirst()
                .orElseThrow(() -> new FileFault(file, "it has " + found.size() + " curves: " + list(found), CHOOSE));
        settings.note(
                file,
                "has curves for several air densities, of which that for 1.225 kg/m3 was read. " + CHOOSE
                        + " to read another");
        return standard;
    }

    /** The last such number counts, since a turbine's name may have one too. */
    private static double density(String name) {
        return DENSITY.matcher(name)
                .results()
                .mapToDouble(found -> CurvePoint.number(found.group()))
                .reduce(Double.NaN, (earlier, later) -> later);
    }

    /** Returns the key of a name without its density. */
    private static String turbine(String name) {
        return DENSITY.matcher(name)
                .results()
                .reduce((earlier, later) -> later)
                .map(last -> Spelling.key(name.substring(0, last.start()) + name.substring(last.end())))
                .orElseGet(() -> Spelling.key(name));
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    private String list(List<Integer> curves) {
        return Text.some(curves.stream().map(labels::get).map(FileFault::quote).toList());
    }
}
