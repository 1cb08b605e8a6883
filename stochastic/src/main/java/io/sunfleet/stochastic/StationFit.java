package io.sunfleet.stochastic;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.stochastic.internal.climate.SlotCalendar;
import io.sunfleet.stochastic.internal.climate.StationAnomalies;
import io.sunfleet.stochastic.internal.climate.WeatherResource;
import io.sunfleet.stochastic.internal.dependence.Dependence;

/**
 * One station's wind or sun as a {@link WeatherModel} was fitted to it, for tests of the model's adequacy. Its series
 * are hourly, with NaN in gaps and, for sun, at night. {@link Diagnostics} takes their arrays. Immutable.
 */
public final class StationFit {
    private static final int LAGGED_CHANGES = 3;
    private static final int TWO_DAYS = 48;

    private final StationAnomalies anomalies;
    private final TimeGrid grid;
    private final SlotCalendar calendar;
    private final Dependence dependence;

    StationFit(StationAnomalies anomalies, TimeGrid grid, SlotCalendar calendar, Dependence dependence) {
        this.anomalies = anomalies;
        this.grid = grid;
        this.calendar = calendar;
        this.dependence = dependence;
    }

    /** Returns the station. */
    public WeatherPoint station() {
        return anomalies.climate().station();
    }

    /** Returns {@code WIND_SPEED} or {@code GHI}. */
    public WeatherVariable variable() {
        return anomalies.resource() == WeatherResource.WIND ? WeatherVariable.WIND_SPEED : WeatherVariable.GHI;
    }

    /**
     * Returns the series that was modelled: normal scores less their means by month and hour. By default they are
     * scaled to a variance of 1, and for wind the speeds stand in for the scores.
     */
    public Series scores() {
        return Series.of(grid, Unit.RATIO, anomalies.values());
    }

    /**
     * Computes what earlier scores fail to predict of each hour's score. As published, the station's own autoregression
     * predicts, and an hour that lacks one of its lags is NaN. By default the layers that all stations share predict,
     * and each error is divided by the standard deviation that they expect of it.
     */
    public Series residuals() {
        return Series.of(grid, Unit.RATIO, dependence.residuals(anomalies, calendar));
    }

    /** Tests the scores for a unit root, with three lagged changes. A small p-value says that they are stationary. */
    public HypothesisTest dickeyFuller() {
        return Diagnostics.augmentedDickeyFuller(anomalies.values(), LAGGED_CHANGES);
    }

    /**
     * Tests the residuals at lags of up to 48 hours, with a degree of freedom less for each lag that was fitted to this
     * station. A small p-value says that the model leaves autocorrelation.
     */
    public HypothesisTest ljungBox() {
        return Diagnostics.ljungBox(residuals().toArray(), TWO_DAYS, dependence.ownLags());
    }

    @Override
    public String toString() {
        return "StationFit[" + station().id() + ", " + variable() + ", " + grid + "]";
    }
}
