package io.sunfleet.stochastic.internal.turbine;

import io.sunfleet.stochastic.TurbineModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The wakes in a farm for one wind direction. Their geometry is the same at every speed, so it is found once. */
public final class WakeField {
    private final TurbineModel turbine;
    private final Rotor rotor;
    /** The wakes that reach each turbine. Turbines are numbered from upwind to downwind. */
    private final Wake[][] wakes;

    /** A wake's source, and the share of its initial deficit that the rotor behind it feels. */
    private record Wake(int source, double share) {}

    /** A tower's position along the wind and across it. */
    private record InWind(double downwindM, double acrossM) {}

    private WakeField(TurbineModel turbine, Rotor rotor, Wake[][] wakes) {
        this.turbine = turbine;
        this.rotor = rotor;
        this.wakes = wakes;
    }

    /**
     * Finds which wakes reach which rotors.
     *
     * @param fromDeg where the wind comes from, clockwise from north
     * @param decay the metres of radius that a wake gains in a metre
     */
    public static WakeField of(
            TurbineModel turbine, Rotor rotor, List<TowerPosition> towers, double fromDeg, double decay) {
        List<InWind> places = towers.stream()
                .map(position -> turn(position, fromDeg))
                .sorted(Comparator.comparingDouble(InWind::downwindM))
                .toList();
        Wake[][] wakes = new Wake[places.size()][];
        Arrays.setAll(wakes, target -> wakesAt(target, places, rotor.diameterM() / 2, decay));
        return new WakeField(turbine, rotor, wakes);
    }

    /** Returns the turbines' mean loss per unit of rating, at a speed of the undisturbed wind. */
    public double loss(double freeSpeed) {
        double freePower = turbine.power(freeSpeed);
        double[] initialDeficit = new double[wakes.length];
        double sum = 0;
        for (int target = 0; target < wakes.length; target++) {
            double squares = 0;
            for (Wake wake : wakes[target]) {
                double deficit = initialDeficit[wake.source()] * wake.share();
                squares += deficit * deficit;
            }
            double speed = freeSpeed * (1 - Math.sqrt(squares));
            // Makers list thrust coefficients above 1 near cut-in, where momentum theory has no solution.
            initialDeficit[target] =
                    1 - Math.sqrt(1 - Math.min(1, rotor.thrustCoefficient().at(speed)));
            sum += freePower - turbine.power(speed);
        }
        return sum / wakes.length;
    }

    private static InWind turn(TowerPosition position, double fromDeg) {
        double sin = StrictMath.sin(Math.toRadians(fromDeg));
        double cos = StrictMath.cos(Math.toRadians(fromDeg));
        return new InWind(
                -position.eastM() * sin - position.northM() * cos, position.eastM() * cos - position.northM() * sin);
    }

    private static Wake[] wakesAt(int target, List<InWind> places, double radiusM, double decay) {
        InWind here = places.get(target);
        List<Wake> wakes = new ArrayList<>();
        for (int source = 0; source < target; source++) {
            InWind there = places.get(source);
            double wakeRadius = 1 + decay * (here.downwindM() - there.downwindM()) / radiusM;
            double covered = coveredShare(wakeRadius, Math.abs(here.acrossM() - there.acrossM()) / radiusM);
            if (covered > 0) {
                wakes.add(new Wake(source, covered / (wakeRadius * wakeRadius)));
            }
        }
        return wakes.toArray(Wake[]::new);
    }

    /** Returns the share of a rotor that lies in a wake. Both lengths are in rotor radii. */
    private static double coveredShare(double wakeRadius, double offset) {
        if (offset >= wakeRadius + 1) {
            return 0;
        }
        if (offset <= wakeRadius - 1) {
            return 1;
        }
        // The common chord cuts one segment from each circle.
        double toChord = (offset * offset + 1 - wakeRadius * wakeRadius) / (2 * offset);
        return (segmentArea(toChord) + wakeRadius * wakeRadius * segmentArea((offset - toChord) / wakeRadius))
                / Math.PI;
    }

    /** Returns the area of the unit circle beyond a chord at a signed distance from its centre. */
    private static double segmentArea(double toChord) {
        double cos = Math.max(-1, Math.min(1, toChord));
        return StrictMath.acos(cos) - cos * Math.sqrt(1 - cos * cos);
    }
}
