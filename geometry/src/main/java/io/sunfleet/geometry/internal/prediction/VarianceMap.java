package io.sunfleet.geometry.internal.prediction;

import io.sunfleet.core.Execution;
import io.sunfleet.geometry.internal.interpolation.Kriging;
import io.sunfleet.geometry.internal.placement.PixelCovariance;
import io.sunfleet.geometry.internal.placement.Pixels;
import java.util.Arrays;

/** Maps what a network of stations leaves unknown. */
public final class VarianceMap {
    private VarianceMap() {}

    /** Returns the simple kriging variance at each pixel, as a share of its own, with stations at some pixels. */
    public static double[] of(Pixels pixels, PixelCovariance covariance, int[] network, Execution execution) {
        int[] stations = Arrays.stream(network).distinct().toArray();
        Kriging kriging = Kriging.simple(covariance.among(stations));
        double[] shares = new double[pixels.count()];
        execution.run("mapping the variance", shares.length, () -> pixel -> {
            double own = covariance.between(pixel, pixel);
            shares[pixel] = kriging.variance(covariance.between(pixel, stations), own) / own;
        });
        return shares;
    }
}
