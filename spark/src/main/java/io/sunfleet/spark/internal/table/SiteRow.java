package io.sunfleet.spark.internal.table;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A site in a form that can travel. Its mount is null, and a number NaN, if the table gave none. */
public record SiteRow(
        String id,
        Location location,
        double capacityMw,
        @Nullable Mount mount,
        double acCapacityMw,
        double lossPercent,
        double temperatureCoefficient,
        double annualKwhPerKwp)
        implements Serializable {
    /** Returns the site that it stands for. */
    public Site toSite() {
        Site site = Site.of(id, location, capacityMw);
        site = Double.isNaN(acCapacityMw) ? site : site.withAcCapacityMw(acCapacityMw);
        site = Double.isNaN(lossPercent) ? site : site.withLossPercent(lossPercent);
        site = Double.isNaN(temperatureCoefficient) ? site : site.withTemperatureCoefficient(temperatureCoefficient);
        site = Double.isNaN(annualKwhPerKwp) ? site : site.withAnnualKwhPerKwp(annualKwhPerKwp);
        return mount == null ? site : site.withMount(mount);
    }
}
