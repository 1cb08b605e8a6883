package io.sunfleet.spark.internal.shipping;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.SunfleetException;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Serialisable forms of Sunfleet's values. Each turns back into its value, to the bit, as it is read. */
final class StandIns {
    private StandIns() {}

    /** Returns the stand-in of a value, or the value if it has none. */
    static Object of(Object value) {
        if (value instanceof Location place) {
            return new OfLocation(
                    place.latitude(), place.longitude(), place.altitudeM().orElse(Double.NaN));
        }
        if (value instanceof CapacityHistory history) {
            return new OfHistory(new TreeMap<>(history.levels()), history.startsAtCommissioning());
        }
        if (value instanceof Optional<?> optional) {
            return new OfOptional(optional.orElse(null));
        }
        return value instanceof Record ? ofRecord(value) : value;
    }

    private static OfRecord ofRecord(Object value) {
        List<Object> components = new ArrayList<>();
        try {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                components.add(component.getAccessor().invoke(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new InvalidInputException(value.getClass().getName() + " must be public or serialisable");
        }
        return new OfRecord(value.getClass(), components);
    }

    private record OfLocation(double latitude, double longitude, double altitudeM) implements Serializable {
        private Object readResolve() {
            Location place = Location.ofLatLon(latitude, longitude);
            return Double.isNaN(altitudeM) ? place : place.withAltitudeM(altitudeM);
        }
    }

    private record OfOptional(@Nullable Object value) implements Serializable {
        private Object readResolve() {
            return Optional.ofNullable(value);
        }
    }

    private record OfRecord(Class<?> type, List<Object> components) implements Serializable {
        private Object readResolve() {
            Class<?>[] types = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return type.getDeclaredConstructor(types).newInstance(components.toArray());
            } catch (ReflectiveOperationException e) {
                throw new SunfleetException("cannot rebuild a " + type.getName(), e);
            }
        }
    }

    private record OfHistory(SortedMap<Instant, Double> levels, boolean commissioned) implements Serializable {
        private Object readResolve() {
            if (!commissioned) {
                return CapacityHistory.ofLevels(levels);
            }
            Map<Instant, Double> added = new TreeMap<>();
            double before = 0;
            for (Map.Entry<Instant, Double> level : levels.entrySet()) {
                added.put(level.getKey(), rise(before, level.getValue()));
                before = level.getValue();
            }
            return CapacityHistory.ofCommissioning(added);
        }

        /** A rounded difference, added back, can miss its level by one bit. */
        private static double rise(double from, double to) {
            double rise = to - from;
            return from + rise < to ? Math.nextUp(rise) : from + rise > to ? Math.nextDown(rise) : rise;
        }
    }
}
