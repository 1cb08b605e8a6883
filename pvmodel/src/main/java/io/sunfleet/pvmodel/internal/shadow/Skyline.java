package io.sunfleet.pvmodel.internal.shadow;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The elevation of the skyline by compass azimuth, linear between its points and across north. */
public final class Skyline {
    // Both are padded with the last point a turn earlier and the first a turn later.
    private final double[] azimuthsDeg;
    private final double[] elevationsDeg;

    private Skyline(double[] azimuthsDeg, double[] elevationsDeg) {
        this.azimuthsDeg = azimuthsDeg;
        this.elevationsDeg = elevationsDeg;
    }

    /** Returns the skyline through points in any order, and refuses two different elevations at one azimuth. */
    public static Skyline of(double[] azimuthsDeg, double[] elevationsDeg) {
        NavigableMap<Double, Double> points = byAzimuth(azimuthsDeg, elevationsDeg);
        Map.Entry<Double, Double> first = points.firstEntry();
        Map.Entry<Double, Double> last = points.lastEntry();
        points.put(last.getKey() - 360, last.getValue());
        points.put(first.getKey() + 360, first.getValue());
        return new Skyline(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns the elevation at any finite azimuth clockwise from north. */
    public double elevationDeg(double azimuthDeg) {
        double azimuth = withinOneTurn(azimuthDeg);
        int found = Arrays.binarySearch(azimuthsDeg, azimuth);
        if (found >= 0) {
            return elevationsDeg[found];
        }
        int after = -found - 1;
        int before = after - 1;
        double share = (azimuth - azimuthsDeg[before]) / (azimuthsDeg[after] - azimuthsDeg[before]);
        return elevationsDeg[before] + share * (elevationsDeg[after] - elevationsDeg[before]);
    }

    private static NavigableMap<Double, Double> byAzimuth(double[] azimuthsDeg, double[] elevationsDeg) {
        int count = Checks.given("the horizon's azimuths", azimuthsDeg).length;
        if (Checks.given("the horizon's elevations", elevationsDeg).length != count) {
            throw new InvalidInputException("the horizon has " + Text.count(count, "azimuth") + " but "
                    + Text.count(elevationsDeg.length, "elevation"));
        }
        Checks.atLeast("the number of points on the horizon", count, 1);
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            double azimuth =
                    Checks.inRange("a horizon azimuth in degrees clockwise from north", azimuthsDeg[i], 0, 360);
            double elevation = Checks.inRange("a horizon elevation in degrees", elevationsDeg[i], -90, 90);
            Double other = points.put(withinOneTurn(azimuth), elevation);
            if (other != null && other != elevation) {
                throw new InvalidInputException("the horizon has two elevations at azimuth " + Text.number(azimuth)
                        + ": " + Text.number(other) + " and " + Text.number(elevation));
            }
        }
        return points;
    }

    private static double withinOneTurn(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360);
    }
}
