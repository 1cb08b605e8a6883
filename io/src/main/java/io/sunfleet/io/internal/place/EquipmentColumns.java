package io.sunfleet.io.internal.place;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import java.math.BigDecimal;

/** Reads what a site says of its losses, its modules and its yield. */
public final class EquipmentColumns {
    /** As a share, every module's temperature coefficient is nearer to zero than this; in per cent, none is. */
    private static final double LARGEST_SHARE_PER_K = 0.02;

    private final OptionalCell losses;
    private final OptionalCell coefficient;
    private final OptionalCell annualYield;

    private EquipmentColumns(OptionalCell losses, OptionalCell coefficient, OptionalCell annualYield) {
        this.losses = losses;
        this.coefficient = coefficient;
        this.annualYield = annualYield;
    }

    /** Finds those of the columns that a table of places has. */
    public static EquipmentColumns find(PlaceColumns place) {
        return new EquipmentColumns(
                place.optional(Column.LOSSES),
                place.optional(Column.TEMPERATURE_COEFFICIENT),
                place.optional(Column.ANNUAL_YIELD));
    }

    /** Returns a site with what the current row says of it. */
    public Site addTo(Site site) {
        Site lossy = losses.map(loss -> site.withLossPercent(percent(loss))).orElse(site);
        Site equipped = coefficient
                .map(value -> lossy.withTemperatureCoefficient(percentPerK(value)))
                .orElse(lossy);
        // A yield that cannot be is probably in another unit, as those of the other rows then are.
        return annualYield.mapOrRefuse(equipped::withAnnualKwhPerKwp).orElse(equipped);
    }

    private double percent(double loss) {
        if (!losses.hasUnit() && loss > 0 && loss < 1) {
            throw new InvalidInputException("a loss of " + Text.number(loss) + " could be in percent or a fraction");
        }
        return loss;
    }

    private double percentPerK(double value) {
        // Moving the point keeps the file's own digits, which multiplying by 100 does not.
        return !coefficient.hasUnit() && Math.abs(value) < LARGEST_SHARE_PER_K
                ? BigDecimal.valueOf(value).movePointRight(2).doubleValue()
                : value;
    }
}
