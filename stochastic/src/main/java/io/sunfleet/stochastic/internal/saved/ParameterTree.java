package io.sunfleet.stochastic.internal.saved;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the maps, lists, strings and numbers that a weather model is saved as, and builds them. A member that is
 * missing, or has the wrong type or size, is refused by name.
 */
public record ParameterTree(Map<?, ?> members) {
    /** Returns a map that can be added to, from names and values in turn. Arrays of numbers become lists. */
    public static Map<String, Object> of(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], plain(namesAndValues[i + 1]));
        }
        return members;
    }

    private static Object plain(Object value) {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return value instanceof double[][] rows
                ? Arrays.stream(rows).map(ParameterTree::plain).toList()
                : value;
    }

    /** Returns a member that is a string. */
    public String text(String name) {
        return as(String.class, members.get(name), name);
    }

    /** Returns a member that is a finite number. */
    public double number(String name) {
        return Checks.finite(name, as(Number.class, members.get(name), name).doubleValue());
    }

    /** Returns a member that is a map. */
    public ParameterTree child(String name) {
        return new ParameterTree(as(Map.class, members.get(name), name));
    }

    /** Returns a member that is a list of maps. */
    public List<ParameterTree> children(String name) {
        return list(members.get(name), name).stream()
                .map(item -> new ParameterTree(as(Map.class, item, name)))
                .toList();
    }

    /** Returns a member that is a list of strings. */
    public List<String> texts(String name) {
        return list(members.get(name), name).stream()
                .map(item -> as(String.class, item, name))
                .toList();
    }

    /** Returns a member that is a list of exactly {@code length} finite numbers. */
    public double[] numbers(String name, int length) {
        return numbers(members.get(name), name, length);
    }

    /** Returns at least one row, all of one length: the one given, or any if that is 0. */
    public double[][] rows(String name, int length) {
        List<?> rows = list(members.get(name), name);
        Checks.atLeast("the number of rows of " + name, rows.size(), 1);
        int width = length > 0 ? length : Math.max(1, list(rows.get(0), name).size());
        return rows.stream().map(row -> numbers(row, name, width)).toArray(double[][]::new);
    }

    private static double[] numbers(@Nullable Object value, String name, int length) {
        List<?> items = list(value, name);
        if (items.size() != length) {
            throw new InvalidInputException(
                    "the model's '" + name + "' has " + items.size() + " numbers where " + length + " belong");
        }
        return items.stream()
                .mapToDouble(
                        item -> Checks.finite(name, as(Number.class, item, name).doubleValue()))
                .toArray();
    }

    private static List<?> list(@Nullable Object value, String name) {
        return as(List.class, value, name);
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String name) {
        if (!type.isInstance(value)) {
            throw new InvalidInputException("the model's '" + name + "' is missing or is not a "
                    + type.getSimpleName().toLowerCase(Locale.ROOT));
        }
        return type.cast(requireNonNull(value));
    }
}
