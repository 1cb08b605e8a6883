package io.sunfleet.io.internal.curve;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Quantity;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.stochastic.PowerCurve;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Settles a curve's units and rating, and notes a shape that is likely to mislead. */
final class CurveScale {
    /** A turbine's output may be this many times its rating. */
    private static final double MOST_PER_UNIT = 1.25;

    /** No rotor's power coefficient reaches this, which is just above the limit of Betz. */
    private static final double MOST_COEFFICIENT = 0.6;

    /** No turbine has more MW than this, nor a thousand times as many kW. */
    private static final double MOST_MW = 30;

    private static final double HIGHEST_SPEED = 100;

    /** Large turbines run up to this speed in m/s at least, and all reach their rating below the next. */
    private static final double LEAST_CUT_OUT = 20;

    private static final double HIGHEST_RATED_SPEED = 25;
    private static final String SAY_POWER_UNIT = ColumnSpec.unitOption(Column.GENERATION);
    private static final String SAY_SPEED_UNIT = ColumnSpec.unitOption(Column.WIND_SPEED);

    private final Path file;
    private final ReadSettings settings;
    private final ListedCurve listed;

    CurveScale(Path file, ReadSettings settings, ListedCurve listed) {
        this.file = file;
        this.settings = settings;
        this.listed = listed;
    }

    /** Returns the conversion from a unit of power, if it is one. That from kW changes no bit. */
    static Optional<UnitConversion> toKilowatts(String unit) {
        return Quantity.POWER
                .from(unit)
                .map(toMegawatts -> toMegawatts.over() > 1
                        ? UnitConversion.ratio(1, toMegawatts.over() / 1000)
                        : UnitConversion.ratio(1000 * toMegawatts.times(), 1));
    }

    PowerCurve curveThrough(List<CurvePoint> points) {
        double[] speeds = speeds(points);
        double highest = points.stream().mapToDouble(CurvePoint::power).max().orElseThrow();
        String unit = Spelling.key(listed.powerUnit().replace("%", CurveHeadings.PERCENT));
        unit = unit.isEmpty() ? guessUnit(highest) : unit;
        double ratedKw = listed.ratedKw();
        Optional<UnitConversion> whole = Quantity.SHARE.from(unit.replaceFirst("^pu$", CurveHeadings.SHARE));
        if (whole.isPresent() && !(ratedKw > 0)) {
            settings.note(file, "gives power as shares of a rating, so its turbine was given one of 1 kW");
            ratedKw = 1;
        }
        UnitConversion toKw = whole.isPresent()
                ? UnitConversion.ratio(
                        ratedKw * whole.get().times(), whole.get().over())
                : toKilowatts(unit).orElseThrow(() -> unknown(listed.powerUnit(), "W, kW or MW", SAY_POWER_UNIT));
        PowerCurve curve = PowerCurve.of(
                speeds,
                points.stream().mapToDouble(point -> toKw.apply(point.power())).toArray());
        checkShape(curve);
        return withRotor(rated(curve, ratedKw), points);
    }

    private double[] speeds(List<CurvePoint> points) {
        UnitConversion toMetres = Quantity.SPEED
                .from(listed.speedUnit())
                .orElseThrow(() -> unknown(listed.speedUnit(), Quantity.SPEED.units(), SAY_SPEED_UNIT));
        for (CurvePoint point : points) {
            if (point.speed() < 0 || toMetres.apply(point.speed()) > HIGHEST_SPEED) {
                throw new FileFault(
                        file,
                        point.line(),
                        "",
                        "the speed " + Text.number(point.speed()) + " is not from 0 to 100 m/s",
                        "Correct it, or if the speeds are not in m/s give their unit with " + SAY_SPEED_UNIT);
            }
        }
        return points.stream()
                .mapToDouble(point -> toMetres.apply(point.speed()))
                .toArray();
    }

    private FileFault unknown(String unit, String known, String option) {
        return new FileFault(
                file,
                "the unit " + FileFault.quote(unit) + " is not one of " + known,
                "Convert the values, or if they are in one of those give it with " + option);
    }

    /** The unit moves only the kW that are shown, and not a plant's output, so a likely one is taken. */
    private String guessUnit(double highest) {
        String advice = "If they are in W, kW or MW, say which with " + SAY_POWER_UNIT;
        if (highest < MOST_COEFFICIENT) {
            throw new FileFault(
                    file,
                    "its values have no unit and stay below 0.6, as power coefficients do",
                    "Give a curve of power. " + advice);
        }
        if (highest > MOST_PER_UNIT && highest <= MOST_MW) {
            throw new FileFault(
                    file,
                    "its power has no unit, and the highest, " + Text.number(highest) + ", could be in kW or MW",
                    "Say which with " + SAY_POWER_UNIT);
        }
        boolean shares = highest <= MOST_PER_UNIT;
        String unit = highest > 1000 * MOST_MW ? "W" : "kW";
        settings.note(file, "has powers with no unit, taken as " + (shares ? "shares" : unit) + ". " + advice);
        return shares ? CurveHeadings.SHARE : unit;
    }

    private PowerCurve rated(PowerCurve curve, double ratedKw) {
        double peak = curve.ratedKw() / ratedKw;
        // Within a hundredth, the two differ only by rounding.
        if (Double.isNaN(peak) || Math.abs(peak - 1) < 0.01) {
            return curve;
        }
        boolean usable = peak >= 0.5 && peak <= MOST_PER_UNIT;
        settings.note(
                file,
                "has a curve that peaks at " + Text.significant(curve.ratedKw()) + " kW for a rating of "
                        + Text.number(ratedKw) + " kW. Its output is a share of the " + (usable ? "rating" : "peak"));
        return usable ? curve.withRatedKw(ratedKw) : curve;
    }

    private void checkShape(PowerCurve curve) {
        double[] speeds = curve.windSpeeds();
        double first = speeds[0];
        double last = speeds[speeds.length - 1];
        if (curve.power(Math.max(first, 1)) > 0.5 && first <= 1) {
            throw new FileFault(
                    file,
                    "it has over half of its highest power at 1 m/s, so it is no power curve",
                    "Check its columns");
        }
        if (curve.power(first) > 0.05) {
            settings.note(
                    file,
                    "starts at " + Text.significant(first) + " m/s with " + Text.percent(curve.power(first))
                            + " of its highest power, and gives 0 below that speed");
        }
        if (last < LEAST_CUT_OUT && curve.power(last) > 0) {
            settings.note(
                    file,
                    "stops at " + Text.significant(last) + " m/s, and gives 0 above that speed."
                            + " If the turbine runs on, add a row for its cut-out speed");
        }
        if (Arrays.stream(speeds).noneMatch(speed -> speed <= HIGHEST_RATED_SPEED && curve.power(speed) > 0.7)) {
            settings.note(
                    file,
                    "is still far from its highest power at 25 m/s. If its speeds are not in m/s, give their unit with "
                            + SAY_SPEED_UNIT);
        }
    }

    private PowerCurve withRotor(PowerCurve curve, List<CurvePoint> points) {
        double[] thrust = points.stream().mapToDouble(CurvePoint::thrust).toArray();
        if (Double.isNaN(listed.diameterM())) {
            return curve;
        }
        try {
            return curve.withRotor(listed.diameterM(), thrust);
        } catch (InvalidInputException e) {
            settings.note(file, "has a rotor that was left out: " + e.getMessage());
            return curve;
        }
    }
}
