package io.sunfleet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationFitTest {
    private static final double[][] WIND = KnownWeather.field(1, 200, 8, 0.9, 0.1, -0.08);
    private static final double[][] SUN = KnownWeather.field(2, 80, 1000, 0.7);
    private static final Weather STATIONS = KnownWeather.of(i ->
            KnownWeather.wind(KnownWeather.speeds(WIND[i])).with(WeatherVariable.GHI, KnownWeather.ghi(SUN[i], i)));
    private static final WeatherModel MODEL = WeatherModel.fit(STATIONS, Preset.PUBLISHED);

    private static double correlation(Series series, double[] truth) {
        return Diagnostics.crossCorrelation(series.toArray(), truth, 0)[0];
    }

    @Test
    void scoresAndResidualsAreThoseThatMadeTheWeather() {
        StationFit wind = MODEL.stationFits().get(4);
        StationFit sun = MODEL.stationFits().get(5);
        assertThat(wind.station()).isEqualTo(sun.station()).isEqualTo(KnownWeather.station(2));
        assertThat(List.of(wind.variable(), sun.variable()))
                .containsExactly(WeatherVariable.WIND_SPEED, WeatherVariable.GHI);
        double[] z = WIND[2];
        double[] shocks = IntStream.range(0, z.length)
                .mapToDouble(t -> t < 3 ? Double.NaN : z[t] - 0.9 * z[t - 1] - 0.1 * z[t - 2] + 0.08 * z[t - 3])
                .toArray();
        // The 288 means by month and hour take about 1 % of the variance by chance.
        assertThat(correlation(wind.scores(), z)).isGreaterThan(0.98);
        assertThat(correlation(wind.residuals(), shocks)).isGreaterThan(0.98);
        assertThat(sun.scores().value(0)).as("midnight").isNaN();
        assertThat(sun.residuals().value(13)).isFinite();
    }

    @Test
    void theTrueOrderPassesAndOneTooLowFails() {
        // Twelve tests at 0.01 % raise a false alarm about once in a thousand seeds.
        assertThat(MODEL.stationFits()).hasSize(12).allSatisfy(fit -> {
            assertThat(fit.dickeyFuller().pValue()).isLessThan(1e-4);
            assertThat(fit.ljungBox().pValue()).isGreaterThan(1e-4);
        });
        assertThat(WeatherModel.fitPublished(STATIONS, 1).stationFits())
                .filteredOn(fit -> fit.variable() == WeatherVariable.WIND_SPEED)
                .hasSize(6)
                .allSatisfy(fit -> assertThat(fit.ljungBox().pValue()).isLessThan(1e-4));
    }

    @Test
    void theDefaultsLayersTakeOutNearlyAllAutocorrelation() {
        StationFit wind =
                WeatherModel.fit(STATIONS, Preset.DEFAULT).stationFits().get(0);
        double[] residuals = wind.residuals().toArray();
        assertThat(Diagnostics.acf(wind.scores().toArray(), 1)[1]).isGreaterThan(0.9);
        assertThat(Diagnostics.acf(residuals, 1)[1]).isCloseTo(0, within(0.1));
        assertThat(Arrays.stream(residuals)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.1));
    }

    @Test
    void aSavedModelHasNone() {
        assertThat(WeatherModel.fromTree(MODEL.toTree()).stationFits()).isEmpty();
    }
}
