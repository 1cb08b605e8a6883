package io.sunfleet.io.internal.curve;

import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import java.util.List;
import java.util.Optional;

/**
 * A curve as its file lists it.
 *
 * @param points in the file's order and units
 * @param speedUnit the unit of speed, or empty if none is known
 * @param powerUnit the same for power, which may also be {@link CurveHeadings#SHARE} or {@link CurveHeadings#PERCENT}
 * @param ratedKw the nameplate, or NaN
 * @param diameterM the rotor's diameter if the points have thrust coefficients, or else NaN
 */
record ListedCurve(List<CurvePoint> points, String speedUnit, String powerUnit, double ratedKw, double diameterM) {
    /** Returns a curve of a format that has speeds in m/s and one unit of power, unless the user says otherwise. */
    static ListedCurve ofFormat(
            List<CurvePoint> points, ReadSettings settings, String powerUnit, double ratedKw, double diameterM) {
        return new ListedCurve(
                points,
                settings.settle(Setting.unit(Column.WIND_SPEED), Optional.of("m/s"))
                        .orElseThrow(),
                settings.settle(Setting.unit(Column.GENERATION), Optional.of(powerUnit))
                        .orElseThrow(),
                ratedKw,
                diameterM);
    }
}
