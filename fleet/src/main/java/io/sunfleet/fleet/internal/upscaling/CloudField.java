package io.sunfleet.fleet.internal.upscaling;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.geometry.ExponentialCorrelation;
import io.sunfleet.geometry.internal.interpolation.Kriging;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Irradiance at any place, kriged from that at some points as a share of the clear sky. Thread-safe.
 *
 * <p>Each point's share has two parts. Its mean over some hours comes from weather systems that cover a region, and is
 * spread by ordinary kriging. The swings around that mean come from single clouds, and are spread by simple kriging, so
 * they fade with distance as fast as the points themselves show. At a point the field is that point's own.
 */
final class CloudField {
    /** No more than the bits of an int, which say which of them have a value. */
    private static final int NEIGHBOURS = 24;

    private static final double SAME_PLACE_KM = 0.001;

    /** The mean's weights fall to nothing at this many hours each way. */
    private static final double MEAN_HOURS = 3;

    /** The weights hardly depend on this curve, which a few points could not fit. */
    private static final ExponentialCorrelation OF_MEANS = new ExponentialCorrelation(0.1, 300);

    /** Stands in where the points are too few, or their record too short, to show their own. */
    private static final ExponentialCorrelation USUAL_OF_SWINGS = new ExponentialCorrelation(0.1, 30);

    /** Keeps the equations of points at one place solvable. */
    private static final double LEAST_NUGGET = 0.001;

    /** Under a dimmer clear sky, the share is too noisy to fit a correlation to. */
    private static final double DAYLIGHT_W_M2 = 100;

    private static final int LEAST_FITTED_INTERVALS = 24;

    private final List<Location> points;
    private final NearestPoints index;
    private final double[][] clear;
    private final double[][] means;
    private final double[][] swings;
    private final ExponentialCorrelation ofSwings;

    /**
     * Prepares to krige.
     *
     * @param irradiance in W/m², by point and then interval; NaN is a gap
     * @param clear what a share of 1 stands for, in the same layout and above zero
     */
    CloudField(List<Location> points, double[][] irradiance, double[][] clear, TimeGrid grid) {
        this.points = points;
        this.clear = clear;
        index = NearestPoints.of(points);
        means = new double[points.size()][];
        swings = new double[points.size()][grid.count()];
        for (int point = 0; point < means.length; point++) {
            means[point] = meanShares(irradiance[point], clear[point], MEAN_HOURS / grid.stepHours());
            for (int i = 0; i < grid.count(); i++) {
                swings[point][i] = irradiance[point][i] / clear[point][i] - means[point][i];
            }
        }
        ofSwings = correlationOfSwings();
    }

    private static double[] meanShares(double[] irradiance, double[] clear, double reachSteps) {
        double[] shares = new double[clear.length];
        int reach = (int) Math.ceil(reachSteps) - 1;
        for (int i = 0; i < shares.length; i++) {
            double sum = 0;
            double weights = 0;
            for (int near = Math.max(0, i - reach); near <= Math.min(shares.length - 1, i + reach); near++) {
                if (!Double.isNaN(irradiance[near])) {
                    double weight = reachSteps - Math.abs(near - i);
                    sum += weight * irradiance[near];
                    weights += weight * clear[near];
                }
            }
            shares[i] = Double.isNaN(irradiance[i]) ? Double.NaN : sum / weights;
        }
        return shares;
    }

    private ExponentialCorrelation correlationOfSwings() {
        List<Location> places = new ArrayList<>();
        List<double[]> byDay = new ArrayList<>();
        for (int point = 0; point < swings.length; point++) {
            double[] light = clear[point];
            double[] own = swings[point].clone();
            // In W/m², so that the hours which matter most have most say.
            Arrays.setAll(own, i -> light[i] > DAYLIGHT_W_M2 ? own[i] * light[i] : Double.NaN);
            if (Arrays.stream(own).filter(Double::isFinite).count() >= LEAST_FITTED_INTERVALS) {
                places.add(points.get(point));
                byDay.add(own);
            }
        }
        if (places.size() < 2) {
            return USUAL_OF_SWINGS;
        }
        try {
            ExponentialCorrelation fitted = ExponentialCorrelation.fit(places, byDay.toArray(double[][]::new));
            return new ExponentialCorrelation(Math.max(LEAST_NUGGET, fitted.nugget()), fitted.rangeKm());
        } catch (InvalidInputException noPair) {
            // No two points at different places have swings at the same time.
            return USUAL_OF_SWINGS;
        }
    }

    /** Returns the irradiance at a place, given what a share of 1 stands for there; NaN where no point has a value. */
    double[] at(Location location, double[] clearHere) {
        Neighbours near = new Neighbours(location, index.nearest(location, NEIGHBOURS));
        Lazy<int[]> byDistance = new Lazy<>(() -> index.nearest(location, points.size()));
        double[] irradiance = new double[clearHere.length];
        for (int i = 0; i < irradiance.length; i++) {
            double share = near.share(i, clearHere[i]);
            irradiance[i] = clearHere[i] * (Double.isNaN(share) ? firstMean(byDistance.get(), i) : share);
        }
        return irradiance;
    }

    private double firstMean(int[] byDistance, int interval) {
        for (int point : byDistance) {
            if (!Double.isNaN(means[point][interval])) {
                return means[point][interval];
            }
        }
        return Double.NaN;
    }

    /** The points nearest to one place, with their weights for each set of them that has values. Not thread-safe. */
    private final class Neighbours {
        private final int[] near;
        private final double[] toPlaceKm;
        private final Covariances ofTheirMeans;
        private final Covariances ofTheirSwings;
        private final Map<Integer, Weights> byPresence = new HashMap<>();

        Neighbours(Location location, int[] near) {
            this.near = near;
            toPlaceKm = Arrays.stream(near)
                    .mapToDouble(point -> points.get(point).distanceKm(location))
                    .toArray();
            List<Location> places = Arrays.stream(near).mapToObj(points::get).toList();
            ofTheirMeans = new Covariances(OF_MEANS, places, toPlaceKm);
            ofTheirSwings = new Covariances(ofSwings, places, toPlaceKm);
        }

        /** A point where the sun has barely risen has little say. */
        double share(int interval, double clearHere) {
            int presence = 0;
            for (int rank = 0; rank < near.length; rank++) {
                presence |= Double.isNaN(means[near[rank]][interval]) ? 0 : 1 << rank;
            }
            if (presence == 0) {
                return Double.NaN;
            }
            Weights weights = byPresence.computeIfAbsent(presence, this::weigh);
            double sum = 0;
            double light = 0;
            double swing = 0;
            for (int i = 0; i < weights.ranks.length; i++) {
                int point = near[weights.ranks[i]];
                double clearThere = clear[point][interval];
                sum += weights.ofMeans[i] * clearThere * means[point][interval];
                light += weights.ofMeans[i] * clearThere;
                swing += weights.ofSwings[i] * Math.min(1, clearThere / clearHere) * swings[point][interval];
            }
            return sum / light + swing;
        }

        private Weights weigh(int presence) {
            int[] ranks = IntStream.range(0, near.length)
                    .filter(rank -> (presence >> rank & 1) == 1)
                    .toArray();
            int[] here = Arrays.stream(ranks)
                    .filter(rank -> toPlaceKm[rank] <= SAME_PLACE_KM)
                    .toArray();
            if (here.length > 0) {
                double[] alike = new double[here.length];
                Arrays.fill(alike, 1.0 / here.length);
                return new Weights(here, alike, alike);
            }
            double[] ofMeans = ofTheirMeans.weights(ranks, Kriging::ordinary);
            // A negative weight would take the mean outside those of the points.
            Arrays.setAll(ofMeans, i -> Math.max(0, ofMeans[i]));
            return new Weights(ranks, ofMeans, ofTheirSwings.weights(ranks, Kriging::simple));
        }
    }

    /** The covariances of some points with each other and with a place. Each point's nugget is its own. */
    private static final class Covariances {
        private final double[][] between;
        private final double[] withPlace;

        Covariances(ExponentialCorrelation curve, List<Location> places, double[] toPlaceKm) {
            withPlace = Arrays.stream(toPlaceKm).map(curve::at).toArray();
            between = new double[places.size()][places.size()];
            for (int i = 0; i < between.length; i++) {
                between[i][i] = 1;
                for (int j = 0; j < i; j++) {
                    between[i][j] =
                            curve.at(Math.max(SAME_PLACE_KM, places.get(i).distanceKm(places.get(j))));
                    between[j][i] = between[i][j];
                }
            }
        }

        double[] weights(int[] ranks, Function<double[][], Kriging> method) {
            return method.apply(Arrays.stream(ranks)
                            .mapToObj(rank -> pick(between[rank], ranks))
                            .toArray(double[][]::new))
                    .weights(pick(withPlace, ranks));
        }

        private static double[] pick(double[] values, int[] ranks) {
            return Arrays.stream(ranks).mapToDouble(rank -> values[rank]).toArray();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Weights(int[] ranks, double[] ofMeans, double[] ofSwings) {}
}
