package io.sunfleet.irradiance;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.internal.smoothing.BandSpectra;
import io.sunfleet.irradiance.internal.smoothing.CloudPace;
import io.sunfleet.irradiance.internal.smoothing.DayFilter;
import io.sunfleet.irradiance.internal.smoothing.SensorDays;
import io.sunfleet.irradiance.internal.smoothing.SensorLeads;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Estimates the mean GHI of a sensor network from any one of its sensors, after learning from a time when all were
 * there. Immutable.
 *
 * <p>As published, it is the paper's gain with Tx fitted. By default the gain is the measured one, stretched to each
 * day's pace of clouds, and a sensor that usually sees clouds early or late is moved in time by half its lead. In both,
 * the day's profile stays as it does under {@link Smoothing}.
 */
public final class NetworkSmoothing {
    /** A lead holds only while the wind does; half of it gains most of the benefit and costs little when it turns. */
    private static final double TRUST_IN_LEAD = 0.5;

    private final Preset preset;
    private final Duration step;
    private final BandSpectra bands;
    private final SensorSpectra spectra;
    private final CloudPace pace;
    private final Map<String, Double> leadSeconds;

    private NetworkSmoothing(
            Preset preset, Duration step, BandSpectra bands, CloudPace pace, Map<String, Double> leadSeconds) {
        this.preset = preset;
        this.step = step;
        this.bands = bands;
        this.spectra = new SensorSpectra(bands);
        this.pace = pace;
        this.leadSeconds = leadSeconds;
    }

    /** Fits a preset to the GHI of two or more sensors. */
    public static NetworkSmoothing fit(Weather network, Preset preset, Execution execution) {
        Checks.given("network", network);
        Checks.given("preset", preset);
        SensorDays days = SensorDays.of(network);
        BandSpectra bands = BandSpectra.measure(days);
        CloudPace pace = CloudPace.fit(days);
        List<WeatherPoint> moved = preset == Preset.DEFAULT ? network.points() : List.of();
        return new NetworkSmoothing(
                preset, network.grid().step(), bands, pace, SensorLeads.secondsById(days, bands, moved, execution));
    }

    /** Returns the spectra that it learnt from. */
    public SensorSpectra spectra() {
        return spectra;
    }

    /**
     * Returns weather in which each point holds the network's mean GHI as estimated from that point alone. The step
     * must be that of the fit. A point that the fit did not see is not moved in time.
     */
    public Weather apply(Weather sensors, Execution execution) {
        if (!sensors.grid().step().equals(step)) {
            throw new InvalidInputException("the smoothing was fitted at a step of " + Text.duration(step) + ", not "
                    + Text.duration(sensors.grid().step()));
        }
        DayFilter days = DayFilter.of(preset, sensors.grid());
        Gain published = spectra.fitGain(Preset.PUBLISHED);
        Series[] means = new Series[sensors.points().size()];
        execution.run("smoothing", means.length, () -> i -> {
            WeatherPoint point = sensors.points().get(i);
            means[i] = days.apply(
                    sensors.at(point.id()).series(WeatherVariable.GHI), point.location(), (series, scale) -> {
                        if (preset == Preset.PUBLISHED) {
                            return days.scaleFrequencies(series, published::at, 0);
                        }
                        double stretch = pace.stretchOf(series, scale);
                        return days.scaleFrequencies(
                                series,
                                hertz -> bands.measuredGainAt(stretch * hertz),
                                TRUST_IN_LEAD * stretch * leadSeconds.getOrDefault(point.id(), 0.0));
                    });
        });
        Weather.Builder smoothed = Weather.builder();
        sensors.notes().forEach(smoothed::note);
        for (int i = 0; i < means.length; i++) {
            smoothed.add(
                    sensors.points().get(i), LocalWeather.on(sensors.grid()).with(WeatherVariable.GHI, means[i]));
        }
        return smoothed.build();
    }

    @Override
    public String toString() {
        Gain gain = spectra.fitGain(preset);
        return "NetworkSmoothing[" + preset + ", M " + Text.number(gain.points()) + ", Tx "
                + Text.rounded(gain.coherentCycleSeconds(), 0) + " s, Ty "
                + Text.rounded(gain.independentCycleSeconds(), 0) + " s]";
    }
}
