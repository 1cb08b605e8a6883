package io.sunfleet.aggregation.internal.steps;

import io.sunfleet.core.internal.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of each time step. The arrays are checked by the caller, shared and never changed. */
public final class StepTable {
    private final double[][] conditions;
    private final double[][] features;
    private final int @Nullable [] hours;
    private final double[] baseline;
    private final double[] doubt;

    /**
     * Takes one entry for each step in every array.
     *
     * @param conditions the argument of the costly function
     * @param features the coordinates by which steps are judged to be alike
     * @param hours the hour of the day, if known
     * @param baseline a cheap approximation of the function
     * @param doubt how wrong the baseline may be, on any scale; 0 where it is exact
     */
    public StepTable(
            double[][] conditions, double[][] features, int @Nullable [] hours, double[] baseline, double[] doubt) {
        this.conditions = conditions;
        this.features = features;
        this.hours = hours;
        this.baseline = baseline;
        this.doubt = doubt;
    }

    /** Returns this table with other features. */
    public StepTable withFeatures(double[][] coordinates) {
        return new StepTable(conditions, coordinates, hours, baseline, doubt);
    }

    /** Returns this table with each step's hour of the day. */
    public StepTable withHours(int[] hourOfDay) {
        return new StepTable(conditions, features, hourOfDay, baseline, doubt);
    }

    /** Returns this table with another baseline, and the doubt in it. */
    public StepTable withBaseline(double[] values, double[] doubts) {
        return new StepTable(conditions, features, hours, values, doubts);
    }

    /** Returns the number of steps. */
    public int count() {
        return conditions.length;
    }

    double[] conditions(int step) {
        return conditions[step];
    }

    double[] features(int step) {
        return features[step];
    }

    int[] hours() {
        return Checks.given("for hierarchical aggregation, the hour of each step", hours);
    }

    double baseline(int step) {
        return baseline[step];
    }

    double doubt(int step) {
        return doubt[step];
    }

    /** Returns the steps at which the baseline is not known to be exact. */
    int[] doubtful() {
        return IntStream.range(0, count()).filter(step -> doubt[step] > 0).toArray();
    }

    /** Returns the features with each column at mean 0 and, unless it is constant, variance 1. */
    double[][] standardisedFeatures() {
        double[][] scaled = new double[count()][features[0].length];
        for (int column = 0; column < scaled[0].length; column++) {
            int axis = column;
            double mean = Arrays.stream(features).mapToDouble(row -> row[axis]).sum() / count();
            double sigma = Math.sqrt(Arrays.stream(features)
                            .mapToDouble(row -> (row[axis] - mean) * (row[axis] - mean))
                            .sum()
                    / count());
            for (int step = 0; step < scaled.length; step++) {
                scaled[step][axis] = sigma > 0 ? (features[step][axis] - mean) / sigma : 0;
            }
        }
        return scaled;
    }
}
