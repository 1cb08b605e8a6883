package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Forecast;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.irradiance.ClearSky;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastersTest {
    private static final Location PLACE = Location.ofLatLon(54.6, -5.9);
    private static final Site OTHER = Site.of("Łódź", Location.ofLatLon(54.9, -6.5), 5);
    private static final List<Site> SITES = List.of(Site.of("a", PLACE, 10), OTHER);
    private static final FleetEstimator ESTIMATOR = estimatorOf(SITES);
    private static final TimeGrid HOURS = new TimeGrid(Instant.parse("2023-06-01T00:00:00Z"), Duration.ofHours(1), 240);
    private static final Path SAVED = SharedData.projectRoot().resolve("io/src/test/resources/saved");

    @TempDir
    Path folder;

    private static FleetEstimator estimatorOf(List<Site> sites) {
        return FleetEstimator.builder().sites(sites).build();
    }

    private static Forecaster blank() {
        return Forecaster.builder(ESTIMATOR).build();
    }

    private static Weather weather(double brightness) {
        Series clear = ClearSky.ineichen().ghi(PLACE, HOURS);
        Series ghi = Series.generate(HOURS, clear.unit(), i -> brightness * clear.value(i) * (0.4 + 0.1 * (i % 7)));
        return Weather.of("p", PLACE.withAltitudeM(80), LocalWeather.on(HOURS).with(WeatherVariable.GHI, ghi));
    }

    /** Gives a day's ensemble and the readings up to its noon, which are 0.8 of the estimate and have a gap. */
    private static Forecaster afterDay(Forecaster forecaster, int day) {
        Instant noon = HOURS.startOf(24 * day + 12);
        Instant from = noon.minus(Duration.ofDays(1));
        Series total = ESTIMATOR.estimate(weather(1)).total();
        Series metered = Series.generate(HOURS, Unit.MEGAWATTS, i -> i % 31 == 0 ? Double.NaN : 0.8 * total.value(i))
                .between(from, noon);
        return forecaster
                .withEnsemble(Stream.of(weather(0.95), weather(1.05))
                        .map(member -> member.between(from, noon.plus(Duration.ofHours(36))))
                        .toList())
                .withReadings(metered)
                .withReadings(
                        Map.of(OTHER.id(), Series.generate(metered.grid(), Unit.MEGAWATTS, i -> metered.value(i) / 3)));
    }

    private Path saved(Forecaster forecaster) {
        Forecasters.write(forecaster, folder.resolve("state.json"));
        return folder.resolve("state.json");
    }

    @Test
    void aServiceThatRestartsEveryDayGoesOnWithTheSameBits() {
        Forecaster running = blank();
        Forecaster restarted = blank();
        for (int day = 0; day < 8; day++) {
            running = afterDay(running, day);
            restarted = afterDay(Forecasters.read(saved(restarted), blank()), day);

            Forecast expected = running.forecast();
            Forecast forecast = Forecasters.read(saved(restarted), blank()).forecast();
            assertThat(forecast.total().band()).isEqualTo(expected.total().band());
            assertThat(forecast.site("a").mean()).isEqualTo(expected.site("a").mean());
            assertThat(forecast.site(OTHER.id()).band())
                    .isEqualTo(expected.site(OTHER.id()).band());
            assertThat(forecast.notes()).isEqualTo(expected.notes());
        }
    }

    /** The fixture is never rewritten. It was saved after day 3, and must open in every later release. */
    @Test
    void aStateOfVersion1OpensWhole() {
        Path fixture = SAVED.resolve("forecaster-1.json");

        Forecaster forecaster = Forecasters.read(fixture, blank());

        assertThat(saved(forecaster)).hasSameTextualContentAs(fixture);
        Series mean = forecaster.forecast().total().mean();
        assertThat(mean.grid().start()).isEqualTo("2023-06-04T12:00:00Z");
        assertThat(mean.mean())
                .isCloseTo(
                        0.8
                                * ESTIMATOR
                                        .estimate(weather(1))
                                        .total()
                                        .on(mean.grid())
                                        .mean(),
                        withinPercentage(5));
    }

    @Test
    void capacitiesMayChangeButNothingElse() {
        Path file = saved(afterDay(blank(), 1));
        Site larger =
                Site.of("a", PLACE, CapacityHistory.ofLevels(Map.of(HOURS.start(), 10.0, HOURS.startOf(36), 20.0)));
        Site moved = Site.of("a", Location.ofLatLon(54.7, -5.9), 10);
        Map<String, Forecaster.Builder> others = Map.of(
                "another fleet: a has", Forecaster.builder(estimatorOf(List.of(moved, OTHER))),
                "another fleet: Łódź has", Forecaster.builder(estimatorOf(List.of(larger))),
                "another sample: roof", Forecaster.builder(ESTIMATOR).sample(List.of(Site.of("roof", PLACE, 1))),
                "another step", Forecaster.builder(ESTIMATOR).step(Duration.ofMinutes(15)),
                "another preset",
                        Forecaster.builder(FleetEstimator.builder()
                                .preset(Preset.PUBLISHED)
                                .sites(SITES)
                                .build()),
                "another calibration",
                        Forecaster.builder(
                                ESTIMATOR.withCalibration(Calibrations.read(SAVED.resolve("calibration-2.json")))));

        others.forEach((cause, other) -> assertThatThrownBy(() -> Forecasters.read(file, other.build()))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(cause));
        Forecaster grown =
                Forecaster.builder(estimatorOf(List.of(OTHER, larger))).build();
        assertThat(Forecasters.read(file, grown).forecast().total().mean().mean())
                .isCloseTo(
                        Forecasters.read(file, blank())
                                        .forecast()
                                        .total()
                                        .mean()
                                        .mean()
                                * 25
                                / 15,
                        withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\" : 1|\"version\" : 2|Use a newer Sunfleet",
                "sunfleet-forecaster|sunfleet-calibration|its format is not",
                "\"sums\" : [|\"sums\" : [ 1,|'sums' of a forecaster's state",
                "\"offsets\" : [|\"offsets\" : [ \"x\",|'offsets' of a forecaster's state",
                "\"settled_until\" : \"2023|\"settled_until\" : \"1023|'settled_until' of a forecaster's state",
                "\"last_issued\" : \"|\"last_issued\" : \"on |'last_issued' of a forecaster's state",
                "\"expected\"|\"other\"|'expected' of a forecaster's state"
            })
    void aDamagedOrNewerFileIsRefused(String part, String replacement, String message) throws IOException {
        Path file = saved(afterDay(blank(), 1));
        Files.writeString(file, Files.readString(file).replace(part, replacement));

        assertThatThrownBy(() -> Forecasters.read(file, blank()))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }
}
