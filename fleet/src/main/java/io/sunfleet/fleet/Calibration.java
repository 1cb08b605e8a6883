package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.meters.CalibrationChanges;
import io.sunfleet.fleet.internal.meters.Drift;
import io.sunfleet.fleet.internal.meters.LearntTables;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a fleet's meters taught an estimator. A cell's irradiance is smoothed over three hours each way, and goes
 * through the chain on the calibration's mounts. A share of the power clips early, and what is left is multiplied by
 *
 * <pre>scale (1 + driftPerYear y) (1 + lowLight d + overcast c + perTenDegrees w - snowLoss s) (1 + t)</pre>
 *
 * <p>where {@code y} is years since the end of the fit, held within the fit's own span; {@code d = exp(-GHI / 200
 * W/m²)}; {@code c} is one less the clear-sky index, from 0 to 1; {@code w} is the air temperature less 10 °C, in tens
 * of degrees; {@code s} is the cover of snow that frost and cloud suggest; and {@code t} is the sum of the learnt
 * tables. It suits the fleet, chain and kind of weather that it was fitted with.
 *
 * <p>A calibration with no {@link Learning}, as saved in versions 1 and 2 of the file, runs as it was fitted. It has no
 * clipping, snow or tables; its drift goes on for a year before the fit and two after; and its smoothing is one more
 * term of the second bracket, which acts on the relative change that smoothing would make to GHI.
 *
 * @param preset the preset of the estimator that was fitted
 * @param scale the factor on all output
 * @param driftPerYear the yearly change of that factor beyond ageing; 0 if the fit spanned under 18 months
 * @param response how output departs from the chain's with the weather
 * @param mounts the weight of each mount, for sites that have none of their own
 * @param errors the errors on data that was held out of the fit, by level of output, in rising order
 * @param fit what the fit used and achieved
 * @param learning what else the meters showed
 */
public record Calibration(
        Preset preset,
        double scale,
        double driftPerYear,
        Response response,
        Map<Mount, Double> mounts,
        List<ErrorLevel> errors,
        Fit fit,
        Optional<Learning> learning) {
    /** Checks that the values are physical, and copies the collections. */
    public Calibration {
        Checks.given("preset", preset);
        Checks.inRange("the scale", scale, 0.4, 1.8);
        Checks.inRange("the drift per year", driftPerYear, -0.2, 0.2);
        Checks.given("response", response);
        Checks.given("fit", fit);
        if (Checks.given("learning", learning).isPresent()) {
            Checks.inRange("the smoothing", response.smoothing(), 0, 1);
        }
        Checks.atLeast("the number of mounts", mounts.size(), 1);
        mounts.values().forEach(weight -> Checks.positive("a mount's weight", weight));
        mounts = Collections.unmodifiableMap(new LinkedHashMap<>(mounts));
        Checks.atLeast("the number of error levels", errors.size(), 1);
        errors = List.copyOf(errors);
        for (int i = 1; i < errors.size(); i++) {
            Checks.positive(
                    "the rise from one error level to the next",
                    errors.get(i).kwPerKwp() - errors.get(i - 1).kwPerKwp());
            if (errors.get(i).quantiles().size() != errors.get(0).quantiles().size()) {
                throw new InvalidInputException("all error levels must have the same number of quantiles");
            }
        }
    }

    /** Makes a calibration with no {@link Learning}. */
    public Calibration(
            Preset preset,
            double scale,
            double driftPerYear,
            Response response,
            Map<Mount, Double> mounts,
            List<ErrorLevel> errors,
            Fit fit) {
        this(preset, scale, driftPerYear, response, mounts, errors, fit, Optional.empty());
    }

    /** Says in sentences what the calibration changed. */
    public List<String> changes() {
        return CalibrationChanges.of(this, true);
    }

    void requirePreset(Preset ofEstimator) {
        if (preset != ofEstimator) {
            throw new InvalidInputException(
                    "the calibration was fitted under the " + preset + " preset, but this estimator has the "
                            + ofEstimator + " one; calibrate again, or use Preset." + preset);
        }
    }

    @Override
    public String toString() {
        return "Calibration[scale " + Text.rounded(scale, 3) + ", fitted from " + fit.from() + " to " + fit.until()
                + "]";
    }

    /**
     * Relative changes of output with the weather.
     *
     * @param lowLight as GHI goes to zero, from -1 to 2
     * @param overcast as the clear-sky index goes to zero, from -1 to 2
     * @param perTenDegrees for each 10 °C of air temperature, from -0.25 to 0.25
     * @param smoothing 0 if the fleet follows every swing of the weather given, and 1 if only its slow part; from -1 to
     *     2 in a calibration with no {@link Learning}
     */
    public record Response(double lowLight, double overcast, double perTenDegrees, double smoothing) {
        /** Checks the ranges. */
        public Response {
            Checks.inRange("the low-light response", lowLight, -1, 2);
            Checks.inRange("the overcast response", overcast, -1, 2);
            Checks.inRange("the temperature response", perTenDegrees, -0.25, 0.25);
            Checks.inRange("the smoothing", smoothing, -1, 2);
        }
    }

    /**
     * What the meters showed of a fleet beyond its scale, mounts and response.
     *
     * @param statedShare the share of the capacity whose sites state their own mounts, and keep them
     * @param clipping the share of the capacity that clips at each level, in kW/kWp before the scale
     * @param snowLoss the share of output that a whole cover of inferred snow takes
     * @param curtailed how many intervals of the fit looked curtailed
     * @param nRmseUnseen the RMSE in kW/kWp over the intervals used, each estimated by a fit that left its weeks out
     * @param tables the correction of what physics leaves, by name; to be stored and handed back, not edited
     */
    public record Learning(
            double statedShare,
            Map<Double, Double> clipping,
            double snowLoss,
            int curtailed,
            double nRmseUnseen,
            Map<String, List<Double>> tables) {
        /** Checks the ranges and the tables' sizes, and copies the collections. */
        public Learning {
            Checks.inRange("the share with stated mounts", statedShare, 0, 1);
            clipping = Collections.unmodifiableMap(new TreeMap<>(Checks.given("clipping", clipping)));
            clipping.keySet().forEach(level -> Checks.positive("a level of clipping", level));
            clipping.values().forEach(share -> Checks.positive("a share that clips", share));
            Checks.inRange(
                    "the share that clips",
                    clipping.values().stream().mapToDouble(Double::doubleValue).sum(),
                    0,
                    1 + 1e-9);
            Checks.inRange("the loss to snow", snowLoss, 0, 1);
            Checks.atLeast("the number of curtailed intervals", curtailed, 0);
            Checks.nonNegative("the RMSE out of sample", nRmseUnseen);
            tables = Collections.unmodifiableMap(
                    LearntTables.of(Checks.given("tables", tables)).toMap());
        }

        @Override
        public String toString() {
            return "Learning[clipping " + clipping + ", snow takes " + Text.percent(snowLoss) + ", " + curtailed
                    + " curtailed, RMSE " + Text.significant(nRmseUnseen) + " out of sample]";
        }
    }

    /**
     * The errors of a calibrated estimate around one level of output.
     *
     * @param kwPerKwp the estimated level
     * @param quantiles metered less estimated kW/kWp; the i-th of n lies at probability (i + 0.5) / n
     */
    public record ErrorLevel(double kwPerKwp, List<Double> quantiles) {
        /** Checks and copies the values. */
        public ErrorLevel {
            Checks.nonNegative("an error level", kwPerKwp);
            Checks.atLeast("the number of quantiles", quantiles.size(), 1);
            quantiles.forEach(quantile -> Checks.finite("an error quantile", quantile));
            quantiles = List.copyOf(quantiles);
        }
    }

    /**
     * The data behind a calibration.
     *
     * @param from the start of the first interval used
     * @param until the end of the last
     * @param step the step at which estimate and meter were compared, and so the step that the errors describe
     * @param used how many daylight intervals shaped the fit
     * @param setAside how many were left out as outages, curtailment or outliers
     * @param nRmseBefore the RMSE in kW/kWp over those used, without the calibration
     * @param nRmseAfter the same with it
     * @param chainVersion the version of the preset's chain that it was fitted to, and that an estimator therefore runs
     *     with it. The default chain is in version 2, and the published one in version 1.
     */
    public record Fit(
            Instant from,
            Instant until,
            Duration step,
            int used,
            int setAside,
            double nRmseBefore,
            double nRmseAfter,
            int chainVersion) {
        /** Checks that the period runs forwards. */
        public Fit {
            Checks.positive("the length of the fit in years", Drift.yearsBetween(from, until));
            Checks.given("step", step);
            Checks.inRange("the version of the chain", chainVersion, 1, 2);
        }

        /** Describes a fit to version 1 of the chain. */
        public Fit(
                Instant from,
                Instant until,
                Duration step,
                int used,
                int setAside,
                double nRmseBefore,
                double nRmseAfter) {
            this(from, until, step, used, setAside, nRmseBefore, nRmseAfter, 1);
        }
    }
}
