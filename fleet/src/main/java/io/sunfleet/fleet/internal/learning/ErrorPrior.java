package io.sunfleet.fleet.internal.learning;

import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.fleet.Calibration;
import java.util.Arrays;
import java.util.List;

/** The errors to expect of the weather's output before any reading has shown them. Immutable. */
public final class ErrorPrior {
    private static final double LEAST_SCALE = 0.0005;

    /** Levels of output in rising order, with the size and the shape of the errors at each. */
    private final double[] levels;

    private final double[] scales;
    private final double[][] shapes;

    private ErrorPrior(double[] levels, double[] scales, double[][] shapes) {
        this.levels = levels;
        this.scales = scales;
        this.shapes = shapes;
    }

    /** Returns the errors that are usual for a fleet with no calibration. */
    public static ErrorPrior uncalibrated() {
        double[] usual = BandShape.USUAL;
        return new ErrorPrior(
                new double[] {0, 0.1, 0.4}, new double[] {0.004, 0.035, 0.075}, new double[][] {usual, usual, usual});
    }

    /** Returns the errors that a calibration left. */
    public static ErrorPrior of(List<Calibration.ErrorLevel> errors) {
        double[] scales = new double[errors.size()];
        double[][] shapes = new double[errors.size()][];
        for (int level = 0; level < scales.length; level++) {
            double[] sorted = errors.get(level).quantiles().stream()
                    .mapToDouble(Double::doubleValue)
                    .sorted()
                    .toArray();
            double[] quantiles = Arrays.stream(BandShape.PROBABILITIES)
                    .map(probability -> Quantiles.ofSorted(sorted, probability))
                    .toArray();
            double scale = Math.max(LEAST_SCALE, widthOf(quantiles) / widthOf(BandShape.USUAL));
            scales[level] = scale;
            shapes[level] =
                    Arrays.stream(quantiles).map(quantile -> quantile / scale).toArray();
        }
        return new ErrorPrior(
                errors.stream().mapToDouble(Calibration.ErrorLevel::kwPerKwp).toArray(), scales, shapes);
    }

    private static double widthOf(double[] quantiles) {
        return quantiles[BandShape.P90] - quantiles[BandShape.P10];
    }

    /** Returns these errors, larger by a factor. */
    public ErrorPrior times(double factor) {
        return new ErrorPrior(
                levels, Arrays.stream(scales).map(scale -> factor * scale).toArray(), shapes);
    }

    /** Returns what is known of an interval without any reading. */
    public Prediction predict(Expectation target) {
        double position = positionOf(target.power());
        int below = (int) position;
        double scale = withSpread(scaleAt(target.power()), target.spread());
        double[] shape =
                BandShape.between(shapes[below], shapes[Math.min(below + 1, shapes.length - 1)], position - below);
        return new Prediction(target.power(), 1, scale, scale, shape, 0, Double.NEGATIVE_INFINITY, MeterStatus.NONE);
    }

    /** Returns the size of the errors at a level of output. */
    double scaleAt(double power) {
        double position = positionOf(power);
        int below = (int) position;
        return position == below
                ? scales[below]
                : scales[below] + (position - below) * (scales[below + 1] - scales[below]);
    }

    /**
     * Returns the size of an error with an ensemble's spread. Past errors hold none of that spread if they came from
     * measured weather, and all of it if from forecasts, so half of what the two could share is counted once only.
     */
    static double withSpread(double scale, double spread) {
        // The mean absolute value of a normal variable is 0.8 of its standard deviation.
        double larger = Math.max(scale, 0.8 * spread);
        double smaller = Math.min(scale, 0.8 * spread);
        return smaller == 0 ? larger : Math.sqrt(larger * larger + 0.5 * smaller * smaller);
    }

    private double positionOf(double power) {
        int found = Arrays.binarySearch(levels, power);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == levels.length) {
            return found >= 0 ? found : Math.max(0, above - 1);
        }
        return above - 1 + (power - levels[above - 1]) / (levels[above] - levels[above - 1]);
    }
}
