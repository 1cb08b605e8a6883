package io.sunfleet.irradiance.internal.smoothing;

import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Minimum;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells from one sensor how slowly clouds pass, against the days that a gain was fitted on. Slower clouds stretch
 * everything in time alike: the edges at the sensor, and the cycles that an area averages away.
 */
public final class CloudPace {
    private static final int OCTAVES = 8;
    /** Lags of 2 to 32 steps are compared. They must resolve the edges of clouds, so longer steps get no pace. */
    private static final int LAST_COMPARED = 5;

    private static final double LONGEST_STEP_SECONDS = 5;

    /** The logarithm of the mean square ramp at lags of 1, 2, 4 and so on steps, summed over the days of the fit. */
    private final double[] usual;

    private final boolean resolvesEdges;

    private CloudPace(double[] usual, boolean resolvesEdges) {
        this.usual = usual;
        this.resolvesEdges = resolvesEdges;
    }

    /** Measures the usual ramps of a network's sensors. */
    public static CloudPace fit(SensorDays data) {
        double[] usual = new double[OCTAVES];
        for (SensorDays.Day day : data.days) {
            day.indices.values().forEach(index -> Kernels.addScaled(structure(index, day.scale), 1, usual, OCTAVES));
        }
        boolean resolvesEdges =
                data.stepSeconds <= LONGEST_STEP_SECONDS && Arrays.stream(usual).allMatch(value -> value > 0);
        Arrays.setAll(usual, octave -> Math.log(usual[octave]));
        return new CloudPace(usual, resolvesEdges);
    }

    /**
     * Returns the stretch in time, from half to double, that best lays the usual ramps over a day's.
     *
     * @param index the day's clear-sky index or its fluctuation, without gaps
     * @param scale the irradiance in W/m² that one unit of the index stands for, in each interval
     */
    public double stretchOf(double[] index, double[] scale) {
        double[] own = Arrays.stream(structure(index, scale)).map(Math::log).toArray();
        if (!resolvesEdges || !Arrays.stream(own).allMatch(Double::isFinite)) {
            return 1;
        }
        return Math.pow(2, Minimum.between(-1, 1, shift -> {
            double[] gaps = IntStream.rangeClosed(1, LAST_COMPARED)
                    .mapToDouble(octave -> own[octave] - usualAt(octave - shift))
                    .toArray();
            double mean = Arrays.stream(gaps).average().orElseThrow();
            return Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
        }));
    }

    private double usualAt(double octave) {
        int below = (int) octave;
        return usual[below] + (octave - below) * (usual[below + 1] - usual[below]);
    }

    /** Returns the mean square ramp of irradiance at lags of 1, 2, 4 and so on steps. */
    private static double[] structure(double[] index, double[] scale) {
        double[] squares = new double[OCTAVES];
        for (int octave = 0; octave < OCTAVES; octave++) {
            int lag = 1 << octave;
            for (int i = lag; i < index.length; i++) {
                double ramp = (index[i] - index[i - lag]) * scale[i];
                squares[octave] += ramp * ramp / (index.length - lag);
            }
        }
        return squares;
    }
}
