package io.sunfleet.geometry.internal.placement;

import java.util.stream.IntStream;

/** The covariance that the days themselves show. A gap counts as the pixel's mean. */
final class SampleCovariance implements PixelCovariance {
    private final double[][] anomalies;

    private SampleCovariance(double[][] anomalies) {
        this.anomalies = anomalies;
    }

    static SampleCovariance of(Pixels pixels) {
        return new SampleCovariance(
                IntStream.range(0, pixels.count()).mapToObj(pixels::anomalies).toArray(double[][]::new));
    }

    int days() {
        return anomalies[0].length;
    }

    @Override
    public double between(int one, int other) {
        double[] x = anomalies[one];
        double[] y = anomalies[other];
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = x.length % 2 == 1 ? x[x.length - 1] * y[x.length - 1] : 0;
        for (int day = 1; day < x.length; day += 2) {
            even += x[day - 1] * y[day - 1];
            odd += x[day] * y[day];
        }
        return (even + odd) / x.length;
    }
}
