package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * The meters nearest to a site, and how alike their errors are to its own.
 *
 * @param meters their places in the list of meters, the nearest first
 * @param correlations that of each one's error with the site's
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record NearMeters(int[] meters, double[] correlations) {
    private static final int MOST_METERS = 8;
    private static final double EARTH_RADIUS_KM = 6371;

    /** The correlation of the errors of two sites side by side, and the distance over which it falls to 1 / e. */
    private static final double SIDE_BY_SIDE = 0.7;

    private static final double REACH_KM = 200;

    /** Returns those nearest to a place, of meters whose positions came from {@link #positionOf}. */
    static NearMeters of(Location location, List<double[]> positions) {
        int[] nearest = new int[Math.min(MOST_METERS, positions.size())];
        double[] distances = new double[nearest.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        double[] here = positionOf(location);
        for (int meter = 0; meter < positions.size(); meter++) {
            double distance = distanceKm(here, positions.get(meter));
            for (int at = nearest.length - 1; at >= 0 && distance < distances[at]; at--) {
                if (at < nearest.length - 1) {
                    nearest[at + 1] = nearest[at];
                    distances[at + 1] = distances[at];
                }
                nearest[at] = meter;
                distances[at] = distance;
            }
        }
        return new NearMeters(
                nearest, Arrays.stream(distances).map(NearMeters::correlationAt).toArray());
    }

    /** Returns a place's coordinates in km from the middle of the Earth. */
    static double[] positionOf(Location location) {
        double north = Math.toRadians(location.latitude());
        double east = Math.toRadians(location.longitude());
        double fromAxis = EARTH_RADIUS_KM * Kernels.cos(north);
        return new double[] {
            fromAxis * Kernels.cos(east), fromAxis * Kernels.sin(east), EARTH_RADIUS_KM * Kernels.sin(north)
        };
    }

    /** Returns how much larger the error of one site is than that of the mean of some, which may repeat. */
    static double diversityOf(List<Site> sites) {
        List<double[]> positions =
                sites.stream().map(site -> positionOf(site.location())).toList();
        double sum = 0;
        for (int i = 0; i < sites.size(); i++) {
            for (int j = 0; j < sites.size(); j++) {
                sum += sites.get(i).id().equals(sites.get(j).id())
                        ? 1
                        : correlationAt(distanceKm(positions.get(i), positions.get(j)));
            }
        }
        return sites.size() / Math.sqrt(sum);
    }

    private static double correlationAt(double distanceKm) {
        return SIDE_BY_SIDE * StrictMath.exp(-distanceKm / REACH_KM);
    }

    private static double distanceKm(double[] from, double[] to) {
        double x = to[0] - from[0];
        double y = to[1] - from[1];
        double z = to[2] - from[2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
