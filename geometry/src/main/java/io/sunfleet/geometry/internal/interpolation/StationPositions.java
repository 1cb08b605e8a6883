package io.sunfleet.geometry.internal.interpolation;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.geometry.ExponentialCorrelation;
import io.sunfleet.geometry.internal.nearest.UnitVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The distinct positions of some stations. Those that agree when rounded to about a millimetre are one. Immutable. */
public final class StationPositions {
    private static final double STEPS_PER_RADIUS = 1e10;

    /** Taken from {@link Location}, so that both measure on one sphere. */
    private static final double EARTH_DIAMETER_KM =
            4 / Math.PI * Location.ofLatLon(0, 0).distanceKm(Location.ofLatLon(0, 90));

    /** Up to this sine, which is about 1,270 km, six terms of the arcsine's series are exact to 2e-14. */
    private static final double SERIES_LIMIT = 0.1;

    private final Map<Key, Integer> indices;
    private final List<Location> places;
    private final UnitVector[] vectors;
    private final int[] positionOfStation;
    private final int[] stationsAtPosition;

    private record Key(long x, long y, long z) {
        static Key of(Location place) {
            UnitVector vector = UnitVector.of(place);
            return new Key(
                    Math.round(vector.x() * STEPS_PER_RADIUS),
                    Math.round(vector.y() * STEPS_PER_RADIUS),
                    Math.round(vector.z() * STEPS_PER_RADIUS));
        }
    }

    private StationPositions(
            Map<Key, Integer> indices, List<Location> places, int[] positionOfStation, int[] stationsAtPosition) {
        this.indices = indices;
        this.places = places;
        this.vectors = places.stream().map(UnitVector::of).toArray(UnitVector[]::new);
        this.positionOfStation = positionOfStation;
        this.stationsAtPosition = stationsAtPosition;
    }

    /** Finds the distinct positions of one or more stations. */
    public static StationPositions of(List<Location> stations) {
        int count = Checks.atLeast(
                "the number of stations", Checks.given("stations", stations).size(), 1);
        Map<Key, Integer> indices = new HashMap<>();
        List<Location> places = new ArrayList<>();
        int[] positionOfStation = new int[count];
        int[] stationsAtPosition = new int[count];
        int station = 0;
        for (Location place : stations) {
            int position = indices.computeIfAbsent(Key.of(Checks.given("each station", place)), key -> places.size());
            if (position == places.size()) {
                places.add(place);
            }
            positionOfStation[station++] = position;
            stationsAtPosition[position]++;
        }
        return new StationPositions(indices, places, positionOfStation, stationsAtPosition);
    }

    /** Returns the positions, in the order that the stations first reach them. */
    public List<Location> places() {
        return Collections.unmodifiableList(places);
    }

    /** Returns the number of stations, counting each of those that coincide. */
    public int stationCount() {
        return positionOfStation.length;
    }

    /** Returns the index of the position that a place is on, if any. */
    public OptionalInt indexOf(Location place) {
        Integer index = indices.get(Key.of(place));
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Returns the great-circle distance to each position. Chords spare the trigonometry of each pair. */
    public double[] distancesKm(Location place) {
        UnitVector from = UnitVector.of(place);
        double[] distances = new double[vectors.length];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = EARTH_DIAMETER_KM * arcsine(Math.sqrt(from.squaredChord(vectors[i])) / 2);
        }
        return distances;
    }

    /** Returns the correlation of a place with each position. */
    public double[] correlations(Location place, ExponentialCorrelation correlation) {
        double[] values = distancesKm(place);
        for (int i = 0; i < values.length; i++) {
            values[i] = correlation.at(values[i]);
        }
        return values;
    }

    /** Returns weights by position that give everything to one. */
    public double[] only(int position) {
        double[] weights = new double[vectors.length];
        weights[position] = 1;
        return weights;
    }

    /** Turns weights by position into weights by station. Stations at one position share its weight equally. */
    public double[] share(double[] weights) {
        double[] shares = new double[positionOfStation.length];
        for (int station = 0; station < shares.length; station++) {
            int position = positionOfStation[station];
            shares[station] = weights[position] / stationsAtPosition[position];
        }
        return shares;
    }

    private static double arcsine(double sine) {
        if (sine > SERIES_LIMIT) {
            return StrictMath.asin(Math.min(1, sine));
        }
        double s = sine * sine;
        return sine * (1 + s * (1.0 / 6 + s * (3.0 / 40 + s * (5.0 / 112 + s * (35.0 / 1152 + s * (63.0 / 2816))))));
    }
}
