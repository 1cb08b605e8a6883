package io.sunfleet.geometry;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.interpolation.Kriging;
import io.sunfleet.geometry.internal.interpolation.StationPositions;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives the weights that estimate a field anywhere from its values at one or more stations. The weights depend on
 * positions alone, so one set serves every day. Immutable and thread-safe.
 *
 * <p>Distances are great circles. Every method reproduces its stations, and stations at one position share its weight
 * equally. Equation numbers are those of the paper that {@link VarianceQuadtree} cites.
 */
public final class Interpolator {
    private final String method;
    private final StationPositions positions;
    private final Function<Location, double[]> weightsByPosition;
    private final @Nullable ToDoubleFunction<Location> errorVariance;

    private Interpolator(
            String method,
            StationPositions positions,
            Function<Location, double[]> weightsByPosition,
            @Nullable ToDoubleFunction<Location> errorVariance) {
        this.method = method;
        this.positions = positions;
        this.weightsByPosition = weightsByPosition;
        this.errorVariance = errorVariance;
    }

    /** Gives all the weight to the nearest station, and to the first of two that are as near (equation 11). */
    public static Interpolator thiessen(List<Location> stations) {
        StationPositions positions = StationPositions.of(stations);
        NearestPoints index = NearestPoints.of(positions.places());
        return new Interpolator("Thiessen", positions, target -> positions.only(index.nearest(target, 1)[0]), null);
    }

    /**
     * Weights every station by a negative power of its distance, scaled to add up to 1 (equations 12 and 13).
     *
     * @param power above 0; the paper uses 2
     */
    public static Interpolator inverseDistance(List<Location> stations, double power) {
        Checks.positive("power", power);
        StationPositions positions = StationPositions.of(stations);
        return new Interpolator(
                "inverse distance", positions, target -> inversePowers(positions.distancesKm(target), power), null);
    }

    /**
     * Gives the weights of least error variance for a field whose mean is known (equation 18). They need not add up to
     * 1, so apply them to departures from that mean.
     */
    public static Interpolator simpleKriging(List<Location> stations, ExponentialCorrelation correlation) {
        return kriging("simple kriging", stations, correlation, Kriging::simple);
    }

    /** Gives the weights of least error variance that add up to 1, for a field whose mean is uniform but unknown. */
    public static Interpolator ordinaryKriging(List<Location> stations, ExponentialCorrelation correlation) {
        return kriging("ordinary kriging", stations, correlation, Kriging::ordinary);
    }

    /** Returns a new array with a weight for each station, in their order. Kriging weights can be negative. */
    public double[] weights(Location target) {
        OptionalInt position = positions.indexOf(Checks.given("target", target));
        return positions.share(
                position.isPresent() ? positions.only(position.getAsInt()) : weightsByPosition.apply(target));
    }

    /**
     * Returns the variance of the kriging error as a share of the field's variance. It is 0 at a station and never
     * negative. Far from all stations it nears 1 for simple kriging, and up to 2 for ordinary kriging.
     *
     * @throws InvalidInputException if the method is not kriging
     */
    public double variance(Location target) {
        if (errorVariance == null) {
            throw new InvalidInputException(method + " interpolation has no variance; use simple or ordinary kriging");
        }
        return positions.indexOf(Checks.given("target", target)).isPresent() ? 0 : errorVariance.applyAsDouble(target);
    }

    private static Interpolator kriging(
            String method,
            List<Location> stations,
            ExponentialCorrelation correlation,
            Function<double[][], Kriging> kind) {
        StationPositions positions = StationPositions.of(stations);
        Checks.given("correlation", correlation);
        Function<Location, double[]> correlations = place -> positions.correlations(place, correlation);
        Kriging kriging =
                kind.apply(positions.places().stream().map(correlations).toArray(double[][]::new));
        return new Interpolator(
                method,
                positions,
                target -> kriging.weights(correlations.apply(target)),
                target -> kriging.variance(correlations.apply(target), 1));
    }

    /** Works in ratios to the least distance, which cannot overflow at any power. */
    private static double[] inversePowers(double[] distances, double power) {
        double least = Arrays.stream(distances).min().orElseThrow();
        double[] weights = new double[distances.length];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            double ratio = least / distances[i];
            weights[i] = power == 2 ? ratio * ratio : StrictMath.pow(ratio, power);
            total += weights[i];
        }
        Kernels.scale(weights, 1 / total, weights.length);
        return weights;
    }

    @Override
    public String toString() {
        return "Interpolator[" + method + ", " + Text.count(positions.stationCount(), "station") + "]";
    }
}
