package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.ForecastScore;
import io.sunfleet.fleet.internal.learning.BandShape;
import io.sunfleet.fleet.internal.series.Splices;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Judges a replay's forecasts against the readings that were not set aside, on the meter's own intervals. */
final class ReplayScores {
    private static final double[] PROBABILITIES = {0.1, 0.5, 0.9};

    /** Daylight is when a clear day gives more than this many kW/kWp. */
    private static final double DAYLIGHT = 0.01;

    private final TimeGrid rows;
    private final Outcome[] outcomes;
    private final TimeGrid grid;

    private ReplayScores(TimeGrid rows, Outcome[] outcomes, TimeGrid grid) {
        this.rows = rows;
        this.outcomes = outcomes;
        this.grid = grid;
    }

    /** Returns the score of a meter at a lead, or nothing if no forecast has a reading. */
    static Optional<ForecastScore> of(
            Duration lead, TimeGrid rows, Outcome[] outcomes, MeterReplay meter, Series persistence) {
        Series trusted = meter.trustedMw();
        return new ReplayScores(rows, outcomes, trusted.grid())
                .score(lead, trusted.toArray(), meter.clear(), Splices.valuesOn(persistence, trusted.grid()));
    }

    private Optional<ForecastScore> score(Duration lead, double[] metered, double[] clear, double[] persistence) {
        double[] mean = onMeter(Outcome::meanMw);
        double[] capacity = onMeter(Outcome::capacityMw);
        int[] pairs = IntStream.range(0, metered.length)
                .filter(i -> !Double.isNaN(mean[i] - metered[i]) && capacity[i] > 0)
                .toArray();
        if (pairs.length == 0) {
            return Optional.empty();
        }
        double[][] quantiles = Arrays.stream(PROBABILITIES)
                .map(BandShape::positionOf)
                .mapToObj(position -> onMeter(outcome -> outcome.quantileMw(position)))
                .toArray(double[][]::new);
        double pinball = 0;
        double own = 0;
        double carried = 0;
        for (int i : pairs) {
            for (int p = 0; p < PROBABILITIES.length; p++) {
                double above = (metered[i] - quantiles[p][i]) / capacity[i];
                pinball += above * (above < 0 ? PROBABILITIES[p] - 1 : PROBABILITIES[p]);
            }
            if (!Double.isNaN(persistence[i])) {
                own += square((mean[i] - metered[i]) / capacity[i]);
                carried += square((persistence[i] - metered[i]) / capacity[i]);
            }
        }
        double coverage = Arrays.stream(pairs)
                .filter(i -> clear[i] > DAYLIGHT)
                .map(i -> metered[i] >= quantiles[0][i] && metered[i] <= quantiles[2][i] ? 1 : 0)
                .average()
                .orElse(Double.NaN);
        return Optional.of(new ForecastScore(
                lead,
                ErrorMetrics.of(mean, metered, capacity),
                pinball / PROBABILITIES.length / pairs.length,
                coverage,
                carried > 0 ? 1 - Math.sqrt(own / carried) : Double.NaN));
    }

    private double[] onMeter(ToDoubleFunction<Outcome> value) {
        return Splices.valuesOn(Series.generate(rows, Unit.MEGAWATTS, i -> value.applyAsDouble(outcomes[i])), grid);
    }

    private static double square(double value) {
        return value * value;
    }
}
