package io.sunfleet.stochastic;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.stochastic.internal.climate.MarginTransform;
import io.sunfleet.stochastic.internal.climate.SlotCalendar;
import io.sunfleet.stochastic.internal.dependence.AnomalyLayer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Simulates years of hourly weather at some new locations. A run depends on its seed and number alone, so any can be
 * had again by itself, on any thread. Immutable.
 */
public final class WeatherGenerator {
    private final List<NewLocation> places;
    private final TimeGrid grid;
    private final SlotCalendar calendar;
    private final List<AnomalyLayer> layers;
    private final List<MarginTransform> margins;
    private final List<LocalWeather> steady;
    private final List<String> notes;

    WeatherGenerator(
            List<NewLocation> places,
            TimeGrid grid,
            SlotCalendar calendar,
            List<AnomalyLayer> layers,
            List<MarginTransform> margins,
            List<LocalWeather> steady,
            List<String> notes) {
        this.places = places;
        this.grid = grid;
        this.calendar = calendar;
        this.layers = layers;
        this.margins = margins;
        this.steady = steady;
        this.notes = notes;
    }

    /** Returns the hours of the year. */
    public TimeGrid grid() {
        return grid;
    }

    /** Returns what was assumed or repaired, in the fit and for these places. */
    public List<String> notes() {
        return notes;
    }

    /** Returns one run: wind speed at the places for wind; GHI and any air temperature at those for sun. */
    public Weather weather(long seed, int run) {
        double[][] values = newSampler().sample(seed, run);
        Weather.Builder weather = Weather.builder().note("The weather is simulated, not measured.");
        for (int i = 0; i < values.length; i++) {
            WeatherVariable variable =
                    places.get(i).wind().isPresent() ? WeatherVariable.WIND_SPEED : WeatherVariable.GHI;
            weather.add(
                    places.get(i).point(),
                    steady.get(i)
                            .with(
                                    variable,
                                    Arrays.stream(values[i])
                                            .map(variable::limit)
                                            .toArray()));
        }
        return weather.build();
    }

    /** Returns working space with which one thread can draw many runs without allocating. */
    public Sampler newSampler() {
        return new Sampler();
    }

    @Override
    public String toString() {
        return "WeatherGenerator[" + Text.count(places.size(), "place") + ", " + grid + "]";
    }

    /** Draws runs as plain arrays. Not thread-safe. */
    public final class Sampler {
        private final double[][] values = new double[places.size()][grid.count()];

        private final AnomalyLayer.Scratch scratch = new AnomalyLayer.Scratch(places.size());

        private Sampler() {}

        /** Returns each place's wind speed or GHI by hour, in arrays that the next call overwrites. */
        public double[][] sample(long seed, int run) {
            Checks.atLeast("the number of the run", run, 0);
            // Hashing seed and run into all 128 bits of state starts each run far from every other.
            SplitMix64 seeder = new SplitMix64(new SplitMix64(new SplitMix64(seed).nextLong() + run).nextLong());
            ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(
                    new XoRoShiRo128PlusPlus(seeder.nextLong(), seeder.nextLong()));
            for (double[] series : values) {
                Arrays.fill(series, 0);
            }
            for (AnomalyLayer layer : layers) {
                layer.addTo(values, calendar, normal, scratch);
            }
            for (int place = 0; place < values.length; place++) {
                margins.get(place).apply(values[place]);
            }
            return values;
        }
    }
}
