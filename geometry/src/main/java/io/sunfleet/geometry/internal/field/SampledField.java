package io.sunfleet.geometry.internal.field;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.List;

/** A checked view of values by point and day, with each series' mean and spread. NaN is a gap. */
public final class SampledField {
    /** A series that varies by less than this share of its level is constant but for rounding. */
    private static final double CONSTANT = 1e-12;

    private final List<Location> points;
    private final double[][] values;
    private final double[] means;
    private final double[] deviations;

    private SampledField(List<Location> points, double[][] values) {
        this.points = points;
        this.values = values;
        this.means = new double[values.length];
        this.deviations = new double[values.length];
    }

    /**
     * Checks and summarises values by point and then by day. They are not copied.
     *
     * @throws InvalidInputException if the values do not match the points, or one is infinite
     */
    public static SampledField of(List<Location> points, double[][] values) {
        Checks.atLeast("the number of points", Checks.given("points", points).size(), 1);
        if (Checks.given("values", values).length != points.size()) {
            throw new InvalidInputException(
                    "there are values for " + Text.count(values.length, "point") + ", not for " + points.size());
        }
        SampledField field = new SampledField(
                points.stream().map(point -> Checks.given("each point", point)).toList(), values);
        for (int point = 0; point < values.length; point++) {
            if (Checks.given("each point's values", values[point]).length != field.days()) {
                throw new InvalidInputException("point " + point + " has " + Text.count(values[point].length, "value")
                        + " but point 0 has " + field.days() + "; mark gaps with NaN");
            }
            field.summarise(point);
        }
        return field;
    }

    /** Returns where the field is known. */
    public List<Location> points() {
        return points;
    }

    /** Returns the length of every series. */
    public int days() {
        return values[0].length;
    }

    /** Returns a point's values, which the caller must not change. */
    public double[] series(int point) {
        return values[point];
    }

    /** Returns the mean of a point's values; NaN if it has none. */
    public double mean(int point) {
        return means[point];
    }

    /** Returns the root mean square of a series' departures from its mean. */
    public double deviation(int point) {
        return deviations[point];
    }

    /** Returns whether a point has a value on any day. */
    public boolean isUsable(int point) {
        return !Double.isNaN(means[point]);
    }

    /** Returns whether a point's series is neither masked nor constant. */
    public boolean varies(int point) {
        return deviations[point] > CONSTANT * Math.abs(means[point]);
    }

    /** Returns Pearson's correlation over the days that two points share: NaN if under three, or if one is constant. */
    double correlation(int first, int second) {
        int count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumYy = 0;
        double sumXy = 0;
        for (int day = 0; day < days(); day++) {
            double x = values[first][day] - means[first];
            double y = values[second][day] - means[second];
            if (!Double.isNaN(x + y)) {
                count++;
                sumX += x;
                sumY += y;
                sumXx += x * x;
                sumYy += y * y;
                sumXy += x * y;
            }
        }
        double spreadX = sumXx - sumX * sumX / count;
        double spreadY = sumYy - sumY * sumY / count;
        boolean defined = count >= 3 && spreadX > CONSTANT * sumXx && spreadY > CONSTANT * sumYy;
        return defined ? (sumXy - sumX * sumY / count) / Math.sqrt(spreadX * spreadY) : Double.NaN;
    }

    private void summarise(int point) {
        int count = 0;
        double sum = 0;
        for (double value : values[point]) {
            if (Double.isInfinite(value)) {
                throw new InvalidInputException("point " + point + " has an infinite value; mark gaps with NaN");
            }
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
            }
        }
        double mean = sum / count;
        double squares = 0;
        for (double value : values[point]) {
            if (!Double.isNaN(value)) {
                squares += (value - mean) * (value - mean);
            }
        }
        means[point] = mean;
        deviations[point] = Math.sqrt(squares / count);
    }
}
