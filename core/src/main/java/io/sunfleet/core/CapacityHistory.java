package io.sunfleet.core;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Installed capacity as a step function of time, defined at every instant. Immutable. */
public final class CapacityHistory {
    private final NavigableMap<Instant, Double> levels;
    private final boolean startsAtCommissioning;

    private CapacityHistory(NavigableMap<Instant, Double> levels, boolean startsAtCommissioning) {
        if (levels.isEmpty()) {
            throw new InvalidInputException("a capacity history needs at least one entry");
        }
        this.levels = Collections.unmodifiableNavigableMap(levels);
        this.startsAtCommissioning = startsAtCommissioning;
    }

    /** Returns the history in which each entry's MW come into service at its instant, and nothing stood before. */
    public static CapacityHistory ofCommissioning(Map<Instant, Double> addedMw) {
        NavigableMap<Instant, Double> levels = new TreeMap<>();
        double total = 0;
        for (Map.Entry<Instant, Double> entry : new TreeMap<>(addedMw).entrySet()) {
            total += Checks.nonNegative("the MW commissioned at " + entry.getKey(), entry.getValue());
            levels.put(entry.getKey(), total);
        }
        return new CapacityHistory(levels, true);
    }

    /**
     * Returns the history in which each entry gives the MW installed from its instant until the next. The first
     * level is of unknown age, and also stands for all earlier times.
     */
    public static CapacityHistory ofLevels(Map<Instant, Double> installedMw) {
        NavigableMap<Instant, Double> levels = new TreeMap<>();
        new TreeMap<>(installedMw).forEach((instant, level) -> {
            Checks.nonNegative("the MW installed at " + instant, level);
            if (levels.isEmpty() || !levels.lastEntry().getValue().equals(level)) {
                levels.put(instant, level);
            }
        });
        return new CapacityHistory(levels, false);
    }

    /** Returns the MW installed at an instant. */
    public double installedMw(Instant instant) {
        Map.Entry<Instant, Double> level = levels.floorEntry(instant);
        if (level != null) {
            return level.getValue();
        }
        return startsAtCommissioning ? 0 : levels.firstEntry().getValue();
    }

    /** Returns the MW installed after the last change. */
    public double latestMw() {
        return levels.lastEntry().getValue();
    }

    /** Returns the MW installed from each change on. */
    public NavigableMap<Instant, Double> levels() {
        return levels;
    }

    /** Returns whether the first entry is new capacity, so that the age of all of it is known. */
    public boolean startsAtCommissioning() {
        return startsAtCommissioning;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CapacityHistory that
                && startsAtCommissioning == that.startsAtCommissioning
                && levels.equals(that.levels);
    }

    @Override
    public int hashCode() {
        return levels.hashCode();
    }

    @Override
    public String toString() {
        return "CapacityHistory[" + Text.count(levels.size(), "level") + " from " + levels.firstKey() + ", ending at "
                + Text.power(latestMw()) + "]";
    }
}
