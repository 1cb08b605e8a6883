package io.sunfleet.fleet.internal.learning;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Saved state as plain maps, lists, strings and numbers. What is read from it is checked. Not thread-safe. */
public final class StateTree {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Returns the tree of a map's members. */
    public static StateTree of(Map<?, ?> plain) {
        StateTree tree = new StateTree();
        plain.forEach((name, value) -> tree.members.put(String.valueOf(name), value));
        return tree;
    }

    /** Returns its members, which cannot be changed. */
    public Map<String, Object> toMap() {
        return Collections.unmodifiableMap(members);
    }

    /** Adds a text. */
    public StateTree put(String name, String text) {
        members.put(name, text);
        return this;
    }

    /** Adds numbers, which may be NaN. */
    public StateTree put(String name, double... numbers) {
        members.put(name, Arrays.stream(numbers).boxed().toList());
        return this;
    }

    /** Adds a tree. */
    public StateTree put(String name, StateTree child) {
        members.put(name, child.toMap());
        return this;
    }

    /** Adds a series, without its unit. */
    public StateTree put(String name, Series series) {
        return put(
                name,
                new StateTree()
                        .put("start", series.grid().start().toString())
                        .put("step", series.grid().step().toString())
                        .put("values", series.toArray()));
    }

    /** Adds a list of trees. */
    public StateTree putChildren(String name, List<StateTree> children) {
        members.put(name, children.stream().map(StateTree::toMap).toList());
        return this;
    }

    /** Adds a list of texts. */
    public StateTree putTexts(String name, List<String> texts) {
        members.put(name, List.copyOf(texts));
        return this;
    }

    /** Returns whether it has a member. */
    public boolean has(String name) {
        return members.containsKey(name);
    }

    /** Returns a text. */
    public String text(String name) {
        return as(String.class, name, members.get(name));
    }

    /** Returns a list of texts. */
    public List<String> texts(String name) {
        return list(name).stream().map(item -> as(String.class, name, item)).toList();
    }

    /** Returns an instant that was saved as text. */
    public Instant instant(String name) {
        try {
            return Instant.parse(text(name));
        } catch (DateTimeException e) {
            throw damaged(name);
        }
    }

    /** Returns a duration that was saved as text. */
    public Duration duration(String name) {
        try {
            return Duration.parse(text(name));
        } catch (DateTimeException e) {
            throw damaged(name);
        }
    }

    /** Returns numbers, of which there must be a given count, and none missing. */
    public double[] finite(String name, int count) {
        double[] numbers = numbers(name);
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw damaged(name);
        }
        return numbers;
    }

    /** Fills an array with as many numbers, none of which may be missing. */
    void readInto(String name, double[] target) {
        System.arraycopy(finite(name, target.length), 0, target, 0, target.length);
    }

    /** Returns a series. */
    public Series series(String name, Unit unit) {
        StateTree series = child(name);
        double[] values = series.numbers("values");
        return Series.of(new TimeGrid(series.instant("start"), series.duration("step"), values.length), unit, values);
    }

    /** Returns a tree. */
    public StateTree child(String name) {
        return of(as(Map.class, name, members.get(name)));
    }

    /** Returns a list of trees. */
    public List<StateTree> children(String name) {
        return list(name).stream().map(item -> of(as(Map.class, name, item))).toList();
    }

    /** Returns the refusal of a member. */
    public static InvalidInputException damaged(String name) {
        return new InvalidInputException("the member '" + name + "' of a forecaster's state is missing or damaged");
    }

    private double[] numbers(String name) {
        return list(name).stream()
                .mapToDouble(item -> as(Number.class, name, item).doubleValue())
                .toArray();
    }

    private List<?> list(String name) {
        return as(List.class, name, members.get(name));
    }

    private static <T> T as(Class<T> type, String name, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw damaged(name);
        }
        return type.cast(value);
    }
}
