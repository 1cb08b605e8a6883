package io.sunfleet.pvmodel.internal.diode;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.pvmodel.Datasheet;
import io.sunfleet.pvmodel.SingleDiode;
import io.sunfleet.pvmodel.SolarModule;
import java.util.function.DoublePredicate;

/**
 * Solves De Soto's five conditions for the five parameters. Given the ideality and the series resistance, the three
 * rated points fix the rest linearly; so two nested bisections need no first guess and cannot diverge.
 */
public final class DatasheetFit {
    private static final int HALVINGS = 50;
    private static final double COEFFICIENT_TOLERANCE = 0.1;
    private static final double SLOPE_TOLERANCE = 1e-6;

    private final Datasheet sheet;
    private final double isc;
    private final double voc;
    private final double imp;
    private final double vmp;
    private final double currentAPerK;

    private DatasheetFit(Datasheet sheet) {
        this.sheet = sheet;
        isc = sheet.shortCircuitCurrentA();
        voc = sheet.openCircuitVoltageV();
        imp = sheet.maximumPowerCurrentA();
        vmp = sheet.maximumPowerVoltageV();
        currentAPerK = isc * sheet.currentPercentPerK() / 100;
    }

    /** Returns the model that meets a datasheet, and refuses figures that none with positive resistances meets. */
    public static DeSoto of(Datasheet sheet) {
        return new DatasheetFit(sheet).solve();
    }

    /** Returns the fit. A greater ideality makes Voc fall faster with heat, until a resistance turns negative. */
    private DeSoto solve() {
        double ideality = lastWhere(voc / 100, voc / 5, candidate -> {
            Trial trial = peakingAtRatedPoint(candidate);
            return isPhysical(trial) && voltagePercentPerK(trial) > sheet.voltagePercentPerK();
        });
        Trial fit = peakingAtRatedPoint(ideality);
        if (!isPhysical(fit)
                || Math.abs(voltagePercentPerK(fit) / sheet.voltagePercentPerK() - 1) > COEFFICIENT_TOLERANCE) {
            throw new InvalidInputException("no single-diode model with positive resistances fits " + sheet
                    + "; check the figures, or use the module's parameters from the CEC library");
        }
        return new DeSoto(toDiode(fit), currentAPerK);
    }

    private Trial peakingAtRatedPoint(double ideality) {
        double series = lastWhere(0, (voc - vmp) / imp, candidate -> powerSlope(trial(ideality, candidate)) > 0);
        return trial(ideality, series);
    }

    private Trial trial(double ideality, double series) {
        double shortDrop = voc - isc * series;
        double peakDrop = voc - vmp - imp * series;
        double shortShare = -Math.expm1(-shortDrop / ideality);
        double peakShare = -Math.expm1(-peakDrop / ideality);
        double determinant = shortShare * peakDrop - peakShare * shortDrop;
        double openDiodeA = (isc * peakDrop - imp * shortDrop) / determinant;
        return new Trial(ideality, series, openDiodeA, (imp * shortShare - isc * peakShare) / determinant);
    }

    /** Has the sign of dP/dV at the rated point, as a share of Imp. */
    private double powerSlope(Trial trial) {
        double diode = trial.openDiodeA * Math.exp((vmp + imp * trial.series - voc) / trial.ideality);
        return 1 - (diode / trial.ideality + trial.shuntSiemens) * (vmp / imp - trial.series);
    }

    private boolean isPhysical(Trial trial) {
        return trial.openDiodeA > 0 && trial.shuntSiemens > 0 && Math.abs(powerSlope(trial)) < SLOPE_TOLERANCE;
    }

    private double voltagePercentPerK(Trial trial) {
        SingleDiode warmer = new DeSoto(toDiode(trial), currentAPerK)
                .at(DeSoto.RATED_IRRADIANCE_WM2, DeSoto.RATED_TEMPERATURE_C + 1, SolarModule.Shunt.CONSTANT);
        return 100 * (warmer.openCircuitVoltageV() / voc - 1);
    }

    private SingleDiode toDiode(Trial trial) {
        double saturation = trial.openDiodeA * Math.exp(-voc / trial.ideality);
        double photocurrent = trial.openDiodeA - saturation + voc * trial.shuntSiemens;
        return new SingleDiode(photocurrent, saturation, trial.series, 1 / trial.shuntSiemens, trial.ideality);
    }

    /** Returns, by bisection, the highest value in a range at which a test still holds. */
    private static double lastWhere(double from, double to, DoublePredicate holds) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A curve through the three rated points; {@code openDiodeA} is the diode's current at open circuit. */
    private record Trial(double ideality, double series, double openDiodeA, double shuntSiemens) {}
}
