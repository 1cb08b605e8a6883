package io.sunfleet.stochastic.internal.climate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two stations' anomalies, and their covariances over the hours that both have. */
public record StationPair(StationAnomalies first, StationAnomalies second) {
    private static final int MOST_PAIRS = 1500;
    private static final int LEAST_OVERLAP = 100;

    /** Returns the pairs of different series with the given resources, thinned evenly if there are very many. */
    public static List<StationPair> between(List<StationAnomalies> all, WeatherResource one, WeatherResource other) {
        List<StationPair> pairs = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (int j = one == other ? i + 1 : 0; j < all.size(); j++) {
                if (all.get(i).resource() == one && all.get(j).resource() == other) {
                    pairs.add(new StationPair(all.get(i), all.get(j)));
                }
            }
        }
        int kept = Math.min(MOST_PAIRS, pairs.size());
        return IntStream.range(0, kept)
                .mapToObj(i -> pairs.get((int) ((long) i * pairs.size() / kept)))
                .toList();
    }

    /** Returns the distance between the stations. */
    public double distanceKm() {
        return first.distanceKm(second);
    }

    /** Returns the correlation with either series leading by a lag, or NaN if they barely overlap. */
    public double correlation(int lag) {
        double covariance = lag == 0
                ? meanProduct(first.values(), second.values(), 0)
                : (meanProduct(first.values(), second.values(), lag)
                                + meanProduct(second.values(), first.values(), lag))
                        / 2;
        return covariance / (first.sigma() * second.sigma());
    }

    /** Returns the covariance of the two series' changes over a lag, or NaN if they barely overlap. */
    public double rampCovariance(int lag) {
        double[] x = first.values();
        double[] y = second.values();
        double sum = 0;
        int count = 0;
        for (int t = lag; t < x.length; t++) {
            double product = (x[t] - x[t - lag]) * (y[t] - y[t - lag]);
            if (!Double.isNaN(product)) {
                sum += product;
                count++;
            }
        }
        return count < LEAST_OVERLAP ? Double.NaN : sum / count;
    }

    private static double meanProduct(double[] x, double[] y, int lag) {
        double sum = 0;
        int count = 0;
        for (int t = lag; t < x.length; t++) {
            double product = x[t] * y[t - lag];
            if (!Double.isNaN(product)) {
                sum += product;
                count++;
            }
        }
        return count < LEAST_OVERLAP ? Double.NaN : sum / count;
    }
}
