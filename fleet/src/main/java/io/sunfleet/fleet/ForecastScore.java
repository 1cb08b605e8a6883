package io.sunfleet.fleet;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.internal.Text;
import java.time.Duration;

/**
 * How well a {@link Replay} forecast one meter at one lead, over the readings that were not set aside.
 *
 * @param lead how long before the end of an interval the last known reading ended, at least
 * @param errors those of the mean in MW, day and night; the nRMSE is in kW/kWp
 * @param pinballLoss the mean of the pinball losses of P10, P50 and P90 in kW/kWp, day and night
 * @param coverage the share of daylight readings from P10 to P90, which should be near 0.8; NaN if there are none
 * @param skill one less the RMSE over that of persistence, which carries the last hour's share of a clear day forward:
 *     0 is no better, and 1 is perfect. NaN if persistence has no error or no value.
 */
public record ForecastScore(Duration lead, ErrorMetrics errors, double pinballLoss, double coverage, double skill) {
    @Override
    public String toString() {
        return "ForecastScore[" + Text.duration(lead) + " ahead, RMSE " + Text.significant(errors.nRmse())
                + " kW/kWp, bias " + Text.percent(errors.relativeBias()) + ", pinball loss "
                + Text.significant(pinballLoss) + ", coverage " + Text.percent(coverage) + ", skill "
                + Text.percent(skill) + "]";
    }
}
