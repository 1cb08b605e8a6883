package io.sunfleet.fleet;

import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.meters.MeterGrid;
import io.sunfleet.fleet.internal.screening.FindingNotes;
import io.sunfleet.fleet.internal.screening.MeterContext;
import io.sunfleet.fleet.internal.screening.ScreenedMeter;
import io.sunfleet.fleet.internal.screening.ScreenedSites;
import io.sunfleet.geometry.Region;
import java.util.Collection;
import java.util.List;

/**
 * What looks wrong with a meter or with a list of sites. Validation, calibration, upscaling and the estimator make the
 * same checks themselves. The more is known about the data, the more can be found. Immutable.
 *
 * <pre>{@code
 * Screening.ofMeter(metered, sites).findings();
 * }</pre>
 */
public final class Screening {
    private final List<Finding> findings;

    private Screening(List<Finding> findings) {
        this.findings = List.copyOf(findings);
    }

    /**
     * Screens PV output, in any unit of power, against its own daily cycle. That shows a jump of the clock, but not a
     * clock that is always wrong.
     */
    public static Screening ofMeter(Series metered) {
        return of(Checks.given("metered", metered), MeterContext.UNKNOWN);
    }

    /** Screens the total output in MW of one or more sites, against their sun and their capacity too. */
    public static Screening ofMeter(Series metered, Collection<Site> sites) {
        return of(MeterGrid.inMegawatts(metered), MeterContext.of(checked(sites), metered.grid()));
    }

    /** Screens a fleet's output in MW against its sun, its capacity and an estimate from weather that overlaps it. */
    public static Screening ofMeter(Series metered, FleetEstimate estimate) {
        MeterGrid.shared(Checks.given("estimate", estimate).total().grid(), metered);
        return of(metered, estimate.meterContext());
    }

    private static Screening of(Series metered, MeterContext context) {
        return new Screening(ScreenedMeter.of(metered, context).findings());
    }

    /** Screens the azimuths of one or more sites, and the place of each against those of the others. */
    public static Screening ofSites(Collection<Site> sites) {
        return new Screening(ScreenedSites.of(checked(sites), null).findings());
    }

    /** Screens the azimuths of one or more sites, and the place of each against the region that should hold it. */
    public static Screening ofSites(Collection<Site> sites, Region region) {
        return new Screening(
                ScreenedSites.of(checked(sites), Checks.given("region", region)).findings());
    }

    /** Does as {@link #ofSites(Collection)}, and takes the sites that are near a weather point to be the right ones. */
    public static Screening ofSites(Collection<Site> sites, List<WeatherPoint> points) {
        return new Screening(ScreenedSites.of(checked(sites), null)
                .findingsNear(Checks.distinctIds("weather point", points, WeatherPoint::id)));
    }

    private static List<Site> checked(Collection<Site> sites) {
        Checks.atLeast("the number of sites", Checks.given("sites", sites).size(), 1);
        return List.copyOf(sites);
    }

    /** Returns all that was found; nothing if the data looks sound. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings as sentences: the first few of each kind, and a count of the rest. */
    public List<String> notes() {
        return FindingNotes.of(findings);
    }

    @Override
    public String toString() {
        List<Finding.Kind> kinds =
                findings.stream().map(Finding::kind).distinct().toList();
        return "Screening[" + Text.count(findings.size(), "finding") + (kinds.isEmpty() ? "" : ": " + Text.some(kinds))
                + "]";
    }
}
