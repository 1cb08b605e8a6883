package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.fleet.Calibration;
import io.sunfleet.fleet.internal.chain.TighterInverters;
import io.sunfleet.fleet.internal.estimate.CorrectedWeather;
import io.sunfleet.irradiance.ClearSky;
import java.util.function.Function;

/**
 * Corrects cells by a calibration that has no {@link Calibration.Learning}, just as it was fitted: each response, the
 * smoothing too, is a factor on power. A gap in a measure of the weather counts as 0.
 */
final class FactorCorrector implements CellCorrector {
    private static final int COUNT = 4;

    /** Its drift is not trusted further than these spans outside the fit. */
    private static final double YEARS_BEFORE = 1;

    private static final double YEARS_AFTER = 2;

    /** Keeps ratios of irradiance tame in the faintest light. Saved calibrations were fitted with this value. */
    private static final double FAINT_W_M2 = 5;

    private final Function<Location, Series> clearSky;
    private final int stepsPerHour;
    private final Calibration.Response response;
    private final double[] scales;

    FactorCorrector(Calibration calibration, TimeGrid grid) {
        Calibration.Fit fit = calibration.fit();
        response = calibration.response();
        scales = Drift.scales(
                grid,
                calibration.scale(),
                calibration.driftPerYear(),
                fit.until(),
                -YEARS_BEFORE - Drift.yearsBetween(fit.from(), fit.until()),
                YEARS_AFTER);
        // Saved calibrations were fitted against the clear sky of sea level.
        clearSky = ClearSky.ineichen().ghiOn(grid).compose(Location::withoutAltitude);
        stepsPerHour = (int) (3600 / grid.step().toSeconds());
    }

    /** Returns dimness, cloud, warmth and the change that smoothing would make, in each interval. */
    private double[][] of(Location location, LocalWeather weather) {
        int count = weather.grid().count();
        double[][] features = new double[COUNT][count];
        if (weather.has(WeatherVariable.GHI)) {
            describeLight(weather.series(WeatherVariable.GHI).toArray(), clearSky.apply(location), features);
        }
        if (weather.has(WeatherVariable.AIR_TEMPERATURE)) {
            Series air = weather.series(WeatherVariable.AIR_TEMPERATURE);
            for (int i = 0; i < count; i++) {
                features[2][i] = (air.value(i) - 10) / 10;
            }
        }
        for (double[] feature : features) {
            for (int i = 0; i < count; i++) {
                feature[i] = Double.isNaN(feature[i]) ? 0 : feature[i];
            }
        }
        return features;
    }

    private void describeLight(double[] ghi, Series clear, double[][] features) {
        Kernels.exp(ghi, -1.0 / 200, features[0], ghi.length);
        double[] known = new double[ghi.length];
        double[] knownClear = new double[ghi.length];
        for (int i = 0; i < ghi.length; i++) {
            known[i] = ghi[i] > 0 ? ghi[i] : 0;
            knownClear[i] = Double.isNaN(ghi[i]) ? 0 : clear.value(i) + FAINT_W_M2;
            features[1][i] = 1 - Kernels.atMost(known[i] / (clear.value(i) + FAINT_W_M2), 1);
        }
        double[] around = windowed(windowed(windowed(known)));
        double[] clearAround = windowed(windowed(windowed(knownClear)));
        for (int i = 0; i < ghi.length; i++) {
            double smoothed = Kernels.positivePart(knownClear[i] * around[i] / clearAround[i]);
            features[3][i] = knownClear[i] == 0 ? 0 : (smoothed - known[i]) / (known[i] + FAINT_W_M2);
        }
    }

    /** Sums over an hour each way. Three passes give a bell that ends three hours out. */
    private double[] windowed(double[] values) {
        double[] sums = new double[values.length];
        double sum = 0;
        for (int i = -stepsPerHour; i < values.length; i++) {
            sum += i + stepsPerHour < values.length ? values[i + stepsPerHour] : 0;
            sum -= i > stepsPerHour ? values[i - stepsPerHour - 1] : 0;
            if (i >= 0) {
                sums[i] = sum;
            }
        }
        return sums;
    }

    @Override
    public CorrectedWeather correct(Location location, LocalWeather weather) {
        double[][] features = of(location, weather);
        double[] factors = new double[weather.grid().count()];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Kernels.positivePart(1
                    + response.lowLight() * features[0][i]
                    + response.overcast() * features[1][i]
                    + response.perTenDegrees() * features[2][i]
                    + response.smoothing() * features[3][i]);
        }
        Kernels.multiply(factors, scales, factors.length);
        return new CorrectedWeather(weather, factors, TighterInverters.NONE);
    }

    @Override
    public double widening(TimeGrid grid, int interval) {
        return 1;
    }

    @Override
    public void report(TimeGrid grid, int[] lit, Notes notes) {
        if (response.smoothing() == 0) {
            return;
        }
        notes.add("The calibration is of an earlier kind, which smooths power instead of light and can put a clear"
                + " hour below its cloudy neighbours; calibrate again to mend that.");

        if (grid.count() == 1 || grid.count() * grid.stepHours() < 2 * LightAround.REACH_HOURS) {
            notes.add("The calibration damps swings of the weather within three hours each way, but this weather is too"
                    + " short for that, so a longer run would give other values.");
        }
    }
}
