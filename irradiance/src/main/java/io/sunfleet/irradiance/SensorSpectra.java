package io.sunfleet.irradiance;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Minimum;
import io.sunfleet.core.internal.Text;
import io.sunfleet.irradiance.internal.smoothing.BandSpectra;
import io.sunfleet.irradiance.internal.smoothing.SensorDays;
import java.util.stream.IntStream;

/**
 * The amplitude spectra of a network's GHI fluctuations, in bands of frequency and in W/m² per √Hz: the paper's
 * equations 1 to 3. They are pooled over all days, each less its clear-sky course. Immutable.
 */
public final class SensorSpectra {
    private final BandSpectra bands;

    SensorSpectra(BandSpectra bands) {
        this.bands = bands;
    }

    /**
     * Returns the spectra of two or more sensors. Days on which a sensor lacks a tenth of the daylight do without it.
     */
    public static SensorSpectra of(Weather network) {
        return new SensorSpectra(BandSpectra.measure(SensorDays.of(network)));
    }

    /** Returns each band's frequency in Hz, rising from a cycle of four hours. */
    public double[] hertz() {
        return bands.hertz().clone();
    }

    /** Returns the spectrum that the network's mean would have if all sensors moved together: equation 2. */
    public double[] coherent() {
        return bands.coherent().clone();
    }

    /** Returns the spectrum that it would have if they were independent: equation 3. */
    public double[] random() {
        return bands.random().clone();
    }

    /** Returns the spectrum that it has. */
    public double[] measured() {
        return bands.measured().clone();
    }

    /** Returns the spectrum that passes from coherent to random around a cycle Tx, in seconds: equation 1. */
    public double[] transfer(double coherentCycleSeconds) {
        Checks.positive("the coherent cycle in seconds", coherentCycleSeconds);
        double[] hertz = bands.hertz();
        double[] coherent = bands.coherent();
        double[] random = bands.random();
        return IntStream.range(0, hertz.length)
                .mapToDouble(band -> Math.hypot(coherent[band], coherentCycleSeconds * hertz[band] * random[band])
                        / Math.hypot(1, coherentCycleSeconds * hertz[band]))
                .toArray();
    }

    /** Returns the gain as the default preset fits it: see {@link #fitGain(Preset)}. */
    public Gain fitGain() {
        return fitGain(Preset.DEFAULT);
    }

    /**
     * Returns the gain whose M is the number of sensors, and whose Tx brings the transfer spectrum nearest to the
     * measured one. As published, that is by their plain RMSE over the bands. By default each error is relative to the
     * coherent spectrum, so that slow cycles do not drown the rest.
     */
    public Gain fitGain(Preset preset) {
        boolean plain = Checks.given("preset", preset) == Preset.PUBLISHED;
        double[] coherent = bands.coherent();
        double[] measured = bands.measured();
        return new Gain(bands.sensors(), Math.exp(Minimum.between(0, Math.log(1e6), logCycle -> {
            double[] transfer = transfer(Math.exp(logCycle));
            return IntStream.range(0, transfer.length)
                    .mapToDouble(band -> Math.pow((transfer[band] - measured[band]) / (plain ? 1 : coherent[band]), 2))
                    .sum();
        })));
    }

    @Override
    public String toString() {
        return "SensorSpectra[" + Text.count(bands.sensors(), "sensor") + ", "
                + Text.count(bands.hertz().length, "band") + "]";
    }
}
