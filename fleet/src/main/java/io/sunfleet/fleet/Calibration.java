package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.meters.Correction;
import io.sunfleet.fleet.internal.meters.Drift;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a fleet's meters taught an estimator. A cell's output is that of its mounts, times
 *
 * <pre>scale (1 + driftPerYear y) (1 + lowLight d + overcast c + perTenDegrees w + smoothing s)</pre>
 *
 * <p>where {@code y} is years since the end of the fit, held within a year before its start and two after its end;
 * {@code d = exp(-GHI / 200 W/m²)}; {@code c} is one less the clear-sky index, from 0 to 1; {@code w} is the air
 * temperature less 10 °C, in tens of degrees; and {@code s} is the relative change in GHI if its clear-sky index were
 * averaged over the three hours each way. It suits the fleet, chain and kind of weather that it was fitted with.
 *
 * @param preset the preset of the estimator that was fitted
 * @param scale the factor on all output
 * @param driftPerYear the yearly change of that factor beyond ageing; 0 if the fit spanned under 18 months
 * @param response how output departs from the chain's with the weather
 * @param mounts the weight of each mount, for sites that have none of their own
 * @param errors the errors that remained, by level of output, in rising order
 * @param fit what the fit used and achieved
 */
public record Calibration(
        Preset preset,
        double scale,
        double driftPerYear,
        Response response,
        Map<Mount, Double> mounts,
        List<ErrorLevel> errors,
        Fit fit) {
    /** Checks that the values are physical, and copies the collections. */
    public Calibration {
        Checks.given("preset", preset);
        Checks.inRange("the scale", scale, 0.4, 1.8);
        Checks.inRange("the drift per year", driftPerYear, -0.2, 0.2);
        Checks.given("response", response);
        Checks.given("fit", fit);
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

    /** Says in sentences what the calibration changed. */
    public List<String> changes() {
        List<String> shares = new ArrayList<>();
        Correction.mixOf(mounts)
                .shares()
                .forEach((mount, share) -> shares.add(Text.percent(share) + " " + describe(mount)));
        return List.of(
                "Output is scaled by " + Text.rounded(scale, 3) + " at " + fit.until() + ", drifting by "
                        + Text.percent(driftPerYear) + " a year.",
                "Output changes by " + Text.percent(response.lowLight()) + " in the dimmest light, by "
                        + Text.percent(response.overcast()) + " under the thickest cloud and by "
                        + Text.percent(response.perTenDegrees()) + " for each 10 deg C of air temperature.",
                "Swings of the clear-sky index within three hours" + " are damped with a weight of "
                        + Text.rounded(response.smoothing(), 2) + ", where 0 leaves them as they are.",
                Correction.MOUNTS_ARE + String.join("; ", shares) + ".",
                "The fit used " + Text.count(fit.used(), "daylight interval") + " and set " + fit.setAside()
                        + " aside as outages, curtailment or outliers.",
                "On those it used, the RMSE went from " + Text.significant(fit.nRmseBefore()) + " to "
                        + Text.significant(fit.nRmseAfter()) + " kW/kWp.");
    }

    private static String describe(Mount mount) {
        if (mount instanceof Mount.Bifacial both) {
            return describe(both.mount()) + ", bifacial";
        }
        if (mount instanceof Mount.Rows rows) {
            return describe(rows.plane()) + " in rows";
        }
        if (mount instanceof Mount.FacingEquator plane) {
            String turn = Text.number(Math.abs(plane.westwardDeg())) + (plane.westwardDeg() < 0 ? " east" : " west");
            return "tilted " + Text.number(plane.tiltDeg()) + (plane.westwardDeg() == 0 ? "" : " and turned " + turn);
        }
        return mount instanceof Mount.Fixed plane
                ? "tilted " + Text.number(plane.tiltDeg()) + " towards " + Text.number(plane.azimuthDeg())
                : "tracking";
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
     * @param smoothing from -1 to 2: 0 if the fleet follows every swing of the weather given, 1 if only its slow part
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
