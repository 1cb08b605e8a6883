package io.sunfleet.examples;

import io.sunfleet.core.Energy;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.Curtailment;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.irradiance.Fluctuations;
import io.sunfleet.irradiance.Smoothing;
import java.time.Duration;
import java.util.Locale;

/** A day of synthetic one-second irradiance, smoothed over each sensor's area and curtailed area by area. */
public final class CurtailedDay {
    private final FleetEstimate raw;
    private final FleetEstimate curtailed;
    private final Curtailment curtailment;

    private CurtailedDay(FleetEstimate raw, FleetEstimate curtailed, Curtailment curtailment) {
        this.raw = raw;
        this.curtailed = curtailed;
        this.curtailment = curtailment;
    }

    /** Estimates the day as it is, and then smoothed and held to 35 MW around noon. */
    public static CurtailedDay estimate() {
        Weather day = Samples.secondBySecond();
        FleetEstimator.Builder fleet =
                FleetEstimator.builder().region(Samples.region()).sites(Samples.sites());
        FleetEstimate raw = fleet.build().estimate(day);

        FleetEstimator smoothing = fleet.smoothing(Smoothing.of(Preset.DEFAULT)).build();
        TimeGrid halfHours = TimeGrid.between(day.grid().start(), day.grid().end(), Duration.ofMinutes(30));
        Series acceptable = Series.generate(halfHours, Unit.MEGAWATTS, i -> i < 22 || i > 27 ? 50 : 35);
        Curtailment curtailment = Curtailment.toDeliver(acceptable, smoothing.estimate(day));
        return new CurtailedDay(raw, smoothing.withCurtailment(curtailment).estimate(day), curtailment);
    }

    /** Returns the estimate with neither smoothing nor curtailment. */
    public FleetEstimate raw() {
        return raw;
    }

    /** Returns the estimate with both. */
    public FleetEstimate curtailed() {
        return curtailed;
    }

    /** Prints the energy and fluctuation at each stage, and of the short cut that caps the unsmoothed total. */
    public static void main(String[] args) {
        CurtailedDay day = CurtailedDay.estimate();
        System.out.println("On synthetic weather: energy, and sigma of one-minute ramps");
        print("raw", day.raw.total());
        print("smoothed", day.curtailed.available());
        print("smoothed and curtailed by area", day.curtailed.total());
        print("raw and curtailed as a whole", day.curtailment.applyToTotal(day.raw));
    }

    private static void print(String name, Series power) {
        System.out.println(String.format(
                Locale.ROOT,
                "%-32s %6.1f MWh %6.2f MW",
                name,
                Energy.of(power).mwh(),
                Fluctuations.rampSigma(power, Duration.ofMinutes(1))));
    }
}
