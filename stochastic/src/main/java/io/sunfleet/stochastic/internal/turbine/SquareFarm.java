package io.sunfleet.stochastic.internal.turbine;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.stochastic.FarmLayout;
import io.sunfleet.stochastic.JensenFarm;
import io.sunfleet.stochastic.PowerCurve;
import io.sunfleet.stochastic.WindRose;
import java.util.stream.IntStream;

/**
 * What is assumed of a farm whose layout and wind rose are not known: generic turbines that fill a square grid row by
 * row, and wind from all directions alike.
 *
 * @param turbines how many there are
 * @param spacingDiameters the distance between rows and between columns, in rotor diameters
 * @param decay the wake decay constant
 */
public record SquareFarm(int turbines, double spacingDiameters, double decay) {
    /** A customary spacing, in rotor diameters. */
    public static final double USUAL_SPACING = 7;

    /** The curve of a farm with more would take too long to compute. */
    public static final int MOST_TURBINES = 400;

    private static final double TURBINE_MW = 5;

    /** Refuses a farm that is too large, or whose spacing cannot be in rotor diameters. */
    public SquareFarm {
        Checks.inRange("the number of turbines", turbines, 1, MOST_TURBINES);
        Checks.inRange("the spacing in rotor diameters", spacingDiameters, 2, 30);
    }

    /** Returns the number of generic turbines that comes nearest to a capacity, and at least one. */
    public static int turbinesFor(double capacityMw) {
        return (int) Math.max(1, Math.round(capacityMw / TURBINE_MW));
    }

    /** Computes the farm's curve. */
    public JensenFarm curve() {
        int columns = (int) Math.ceil(Math.sqrt(turbines));
        double spacingM = spacingDiameters * GenericTurbine.DIAMETER_M;
        FarmLayout layout = FarmLayout.of(
                IntStream.range(0, turbines)
                        .map(i -> i % columns)
                        .mapToDouble(column -> column * spacingM)
                        .toArray(),
                IntStream.range(0, turbines)
                        .map(i -> i / columns)
                        .mapToDouble(row -> row * spacingM)
                        .toArray());
        return JensenFarm.of(PowerCurve.generic5Mw(), layout, WindRose.uniform(), decay);
    }
}
