package io.sunfleet.report;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Series;
import io.sunfleet.core.Unit;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.report.internal.html.Page;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A fan chart of a forecast, or of a replay with its scores by lead. Immutable. */
public final class ForecastReport extends Report {
    private final Object result;
    private final Function<Optional<Series>, Page> layout;
    private final @Nullable Series metered;

    ForecastReport(Object result, Function<Optional<Series>, Page> layout, @Nullable Series metered) {
        this.result = result;
        this.layout = layout;
        this.metered = metered;
    }

    /** Returns this report with the total's readings in MW, as far as they fall in the time that its charts show. */
    public ForecastReport withMetered(Series meteredMw) {
        if (Checks.given("meteredMw", meteredMw).unit() != Unit.MEGAWATTS) {
            throw new InvalidInputException("the readings of a report must be in MW, not in " + meteredMw.unit());
        }
        return new ForecastReport(result, layout, meteredMw);
    }

    @Override
    Page page() {
        return layout.apply(Optional.ofNullable(metered));
    }

    @Override
    public String toString() {
        return "Report[" + result + "]";
    }
}
