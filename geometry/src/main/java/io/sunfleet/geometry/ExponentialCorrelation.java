package io.sunfleet.geometry;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.internal.field.SampledField;
import io.sunfleet.geometry.internal.field.SpatialCorrelogram;
import java.util.List;

/**
 * Correlation that falls with distance d as {@code (1 - nugget) exp(-d / range)}, and is 1 at no distance: equation 19
 * of Yang and co-authors, whose c is {@code 1 / range}.
 *
 * @param nugget the share of the variance that even close neighbours do not have in common, from 0 to 1
 * @param rangeKm the distance over which correlation falls by a factor of e, finite and above 0
 */
public record ExponentialCorrelation(double nugget, double rangeKm) {
    /** Refuses a parameter outside its range. */
    public ExponentialCorrelation {
        Checks.inRange("nugget", nugget, 0, 1);
        Checks.positive("rangeKm", rangeKm);
    }

    /**
     * Fits the curve by least squares to the correlations over time of pairs of points, each on the days that both
     * have. Of more than 50,000 pairs, a sample of that size is taken, which is the same on every run.
     *
     * <p>Constant series are left out, as are pairs at one position or with under three days in common. If the pairs
     * are all at one distance, they cannot show a nugget and it is 0.
     *
     * @param points where the field is known
     * @param values indexed by point, then day; NaN is a gap
     * @throws InvalidInputException if the values do not match the points, one is infinite, or no pair is left
     */
    public static ExponentialCorrelation fit(List<Location> points, double[][] values) {
        return SpatialCorrelogram.of(SampledField.of(points, values)).fit();
    }

    /** Returns the correlation, from 0 to 1, at a distance of 0 or more. */
    public double at(double distanceKm) {
        return Checks.nonNegative("distanceKm", distanceKm) == 0
                ? 1
                : (1 - nugget) * StrictMath.exp(-distanceKm / rangeKm);
    }

    @Override
    public String toString() {
        return "ExponentialCorrelation[nugget " + Text.rounded(nugget, 4) + ", range " + Text.rounded(rangeKm, 3)
                + " km]";
    }
}
