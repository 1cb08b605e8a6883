package io.sunfleet.report;

import io.sunfleet.core.Series;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.Validation;
import io.sunfleet.fleet.Variability;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.layout.FleetPage;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A fleet's total with its band, maps of its cells, the cells through time and days of interest. Immutable. */
public final class FleetReport extends Report {
    private final FleetEstimate estimate;
    private final @Nullable Series metered;
    private final @Nullable Validation validation;
    private final @Nullable FleetEstimate raw;
    private final @Nullable Variability variability;
    private final @Nullable ZoneId zone;

    FleetReport(
            FleetEstimate estimate,
            @Nullable Series metered,
            @Nullable Validation validation,
            @Nullable FleetEstimate raw,
            @Nullable Variability variability,
            @Nullable ZoneId zone) {
        this.estimate = estimate;
        this.metered = metered;
        this.validation = validation;
        this.raw = raw;
        this.variability = variability;
        this.zone = zone;
    }

    /** Returns this report with metered MW drawn beside the total. They must overlap, and may have any steps. */
    public FleetReport withMetered(Series meteredMw) {
        return new FleetReport(estimate, estimate.validate(meteredMw).metered(), validation, raw, variability, zone);
    }

    /** Returns this report with the errors of a validation, which should leave out any period of calibration. */
    public FleetReport withValidation(Validation errors) {
        return new FleetReport(estimate, metered, Checks.given("errors", errors), raw, variability, zone);
    }

    /** Returns this report with the same fleet's estimate before smoothing and curtailment, to compare with. */
    public FleetReport withRaw(FleetEstimate unsmoothed) {
        return new FleetReport(
                estimate, metered, validation, Checks.given("unsmoothed", unsmoothed), variability, zone);
    }

    /** Returns this report with the most and least even days too, given the zone that they were counted in. */
    public FleetReport withVariability(Variability daily, ZoneId ofDays) {
        return new FleetReport(
                estimate, metered, validation, raw, Checks.given("daily", daily), Checks.given("ofDays", ofDays));
    }

    @Override
    Page page() {
        return new FleetPage(estimate, metered, validation, raw, variability, zone).layOut();
    }

    @Override
    public String toString() {
        return "Report[" + estimate + "]";
    }
}
