package io.sunfleet.report;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.irradiance.ClearSky;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Small studies astride the 180th meridian, whose names look like markup. */
public final class Studies {
    static final String MARKUP = "</script><img src=x onerror=alert(1)>{{page.css}}$1";
    static final String SYNTHETIC = "The weather is synthetic.";

    private Studies() {}

    /** Returns a place on a grid of ten to the degree, five across, at 60° S. */
    static Location place(int index) {
        return Location.ofLatLon(-60.1 + 0.1 * (index / 5), Math.IEEEremainder(179.8 + 0.1 * (index % 5), 360));
    }

    static String id(int index) {
        return MARKUP + index;
    }

    public static TimeGrid hours(int days) {
        return new TimeGrid(Instant.parse("2023-01-01T00:00:00Z"), Duration.ofHours(1), 24 * days);
    }

    /** Returns random weather with a gap in intervals 40 to 59. */
    public static Weather weather(int points, TimeGrid grid) {
        Random random = new Random(1);
        double[] shared = random.doubles(grid.count()).toArray();
        Series clear = ClearSky.ineichen().ghiOn(grid).apply(place(0));
        Weather.Builder weather = Weather.builder().note(SYNTHETIC);
        for (int point = 0; point < points; point++) {
            double[] noise = Arrays.stream(shared)
                    .map(value -> 0.1 + 0.5 * value + 0.4 * random.nextDouble())
                    .toArray();
            Arrays.fill(noise, 40, 60, Double.NaN);
            weather.add(
                    new WeatherPoint(id(point), place(point)),
                    LocalWeather.on(grid)
                            .with(
                                    WeatherVariable.GHI,
                                    Series.generate(grid, Unit.WATTS_PER_SQUARE_METRE, i -> clear.value(i) * noise[i]))
                            .with(
                                    WeatherVariable.AIR_TEMPERATURE,
                                    random.doubles(grid.count(), 5, 15).toArray())
                            .with(
                                    WeatherVariable.WIND_SPEED,
                                    Arrays.stream(noise)
                                            .map(value -> 12 * value)
                                            .toArray()));
        }
        return weather.build();
    }

    public static FleetEstimator.Builder fleet(int sites) {
        return FleetEstimator.builder()
                .sites(IntStream.range(0, sites)
                        .mapToObj(i -> Site.of(id(i), place(i), 1 + i))
                        .toList());
    }
}
