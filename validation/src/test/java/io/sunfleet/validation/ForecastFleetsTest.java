package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.ForecastScore;
import io.sunfleet.fleet.Forecaster;
import io.sunfleet.fleet.PowerForecast;
import io.sunfleet.fleet.Replay;
import io.sunfleet.io.Column;
import io.sunfleet.io.Input;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import io.sunfleet.io.TableOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays of five real fleets and of Hebei's plants, scored here by the hour on all readings after the calibration. */
class ForecastFleetsTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/forecast.md");

    private static final Duration HOUR = Duration.ofHours(1);
    private static final List<Duration> LEADS = List.of(HOUR, Duration.ofHours(3), Duration.ofDays(1));
    private static final double DAYLIGHT_KW_PER_KWP = 0.01;

    private static Forecaster calibrated(String region, Series metered, Instant split) {
        Weather weather = RealMeter.weather(region);
        FleetEstimator.Builder fleet = FleetEstimator.builder()
                .sites(Sites.read(RealMeter.data(region, "sites.csv")))
                .capacity(PowerFiles.readCapacity(RealMeter.data(region, "metered.csv.gz")));
        if (region.equals("great-britain")) {
            fleet.region(Regions.read(RealMeter.data(region, "outline.geojson")));
        }
        FleetEstimator estimator =
                fleet.build().calibrate(weather, metered.between(metered.grid().start(), split));
        return Forecaster.builder(estimator).build().withWeather(weather);
    }

    private static TimeGrid hoursOf(TimeGrid grid) {
        return TimeGrid.between(
                grid.start().plusSeconds(3599).truncatedTo(ChronoUnit.HOURS),
                grid.end().truncatedTo(ChronoUnit.HOURS),
                HOUR);
    }

    /** Great Britain has no goal but to beat the weather alone. */
    @ParameterizedTest
    @CsvSource({
        "Belgium, belgium, 2021-01-01, 0.0140, 0.0215",
        "Spain, spain, 2024-01-01, 0.0140, 0.0255",
        "Sydney, sydney, 2012-07-01, 0.0225, 0.0340",
        "Hebei, hebei, 2019-01-01, 0.0235, 0.0380",
        "Great Britain, great-britain, 2023-01-01, 0.0215, 0.0215"
    })
    void oneSetOfSettingsServesEveryRegion(
            String name, String region, LocalDate day, double mostAfterOne, double mostAfterThree) {
        Instant split = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        Series metered = PowerFiles.readMetered(RealMeter.data(region, "metered.csv.gz"));
        Forecaster forecaster = calibrated(region, metered, split);

        for (Series given : Stream.of(metered.on(hoursOf(metered.grid())), metered)
                .distinct()
                .toList()) {
            Replay replay = forecaster.replay(given, split, LEADS);
            List<Hours> byLead = LEADS.stream()
                    .map(lead -> new Hours(replay.total(lead), metered))
                    .toList();
            assertThat(byLead.get(0).errors.nRmse()).isLessThanOrEqualTo(mostAfterOne);
            assertThat(byLead.get(1).errors.nRmse()).isLessThanOrEqualTo(mostAfterThree);
            byLead.forEach(hours -> assertThat(hours.errors.relativeBias()).isBetween(-0.03, 0.03));
            byLead.forEach(Hours::assertHonest);
            assertThat(replay.scores()).allSatisfy(score -> {
                assertThat(score.coverage()).isBetween(0.75, 0.85);
                assertThat(score.skill()).isPositive();
            });
            ForecastScore first = replay.scores().get(0);
            MANUAL.quotes(
                    "| %s, %d min | %.4f | %.4f | %.4f | %.4f | %.0f %% | %.1f %% | %s | %s |",
                    name,
                    given.grid().step().toMinutes(),
                    byLead.get(0).errors.nRmse(),
                    byLead.get(1).errors.nRmse(),
                    byLead.get(2).errors.nRmse(),
                    first.errors().nRmse() / (1 - first.skill()),
                    100 * first.skill(),
                    100
                            * range(byLead, hours -> Math.abs(hours.errors.relativeBias()))
                                    .getMax(),
                    percents(range(byLead, Hours::coverage)),
                    percents(byLead.stream()
                            .flatMapToDouble(Hours::coverageOfParts)
                            .summaryStatistics()));
        }
    }

    @Test
    void hebeisPlantsHaveHonestBandsWhereTheyAreMetered() {
        Instant split = Instant.parse("2019-01-01T00:00:00Z");
        Series total = PowerFiles.readMetered(RealMeter.data("hebei", "metered.csv.gz"));
        Map<String, Series> plants = hebeisPlants(Sites.read(RealMeter.data("hebei", "sites.csv")));
        Series none = Series.constant(total.grid(), Unit.MEGAWATTS, Double.NaN);
        Forecaster forecaster = calibrated("hebei", total, split);
        Replay all = forecaster.replay(total, plants, split, LEADS);
        Replay withoutTotal = forecaster.replay(plants, split, LEADS);

        quote("the plant, the others and the total", plants, id -> all).forEach(Hours::assertHonest);
        quote("the plant and the others", plants, id -> withoutTotal).forEach(Hours::assertHonest);
        quote("the total", plants, id -> forecaster.replay(total, Map.of(id, none), split, LEADS));
        quote("the other six", plants, id -> {
            Map<String, Series> others = new TreeMap<>(plants);
            others.put(id, none);
            return forecaster.replay(others, split, LEADS);
        });
        quote("nothing", plants, id -> forecaster.replay(Map.of(id, none), split, LEADS));
        List<Hours> inferred = LEADS.stream()
                .map(lead -> new Hours(withoutTotal.total(lead), total))
                .toList();
        MANUAL.quotes(
                "the total has an RMSE of %.4f after an hour, and its inferred band holds %s",
                inferred.get(0).errors.nRmse(), percents(range(inferred, Hours::coverage)));
    }

    /** One of the three gives far less than what its listed capacity suggests. Nothing is calibrated. */
    @Test
    void aSampleOfThreePlantsWithAWrongOneBeatsTheWeatherAlone() {
        Instant from = Instant.parse("2019-01-01T00:00:00Z");
        Series total = PowerFiles.readMetered(RealMeter.data("hebei", "metered.csv.gz"));
        List<Site> sites = Sites.read(RealMeter.data("hebei", "sites.csv"));
        List<Site> sample = Sites.read(RealMeter.data("hebei", "systems.csv")).stream()
                .filter(system -> sites.stream().noneMatch(site -> site.id().equals(system.id())))
                .toList();
        Map<String, Series> readings = hebeisPlants(sample);
        Forecaster forecaster = Forecaster.builder(
                        FleetEstimator.builder().sites(sites).build())
                .sample(sample)
                .build()
                .withWeather(RealMeter.weather("hebei"));

        Replay replay = forecaster.replay(readings, from, LEADS);

        Hours alone = new Hours(forecaster.replay(Map.of(), from, LEADS).total(HOUR), total);
        List<Hours> byLead =
                LEADS.stream().map(lead -> new Hours(replay.total(lead), total)).toList();
        byLead.forEach(hours -> assertThat(hours.errors.nRmse()).isLessThan(alone.errors.nRmse()));
        assertThat(replay.notes()).anyMatch(note -> note.startsWith("The readings of station09 ("));
        MANUAL.quotes(
                "an RMSE of %.3f after an hour and %.3f after a day, against %.3f from the weather alone, and its band"
                        + " holds %s",
                byLead.get(0).errors.nRmse(),
                byLead.get(2).errors.nRmse(),
                alone.errors.nRmse(),
                percents(range(byLead, Hours::coverage)));
    }

    private static Map<String, Series> hebeisPlants(List<Site> wanted) {
        Path power = RealMeter.data("hebei", "power.csv.gz");
        Map<String, Series> plants = new TreeMap<>(
                PowerFiles.readSystems(Input.of(power), TableOptions.defaults().withUnit(Column.GENERATION, "MW")));
        plants.keySet().retainAll(wanted.stream().map(Site::id).toList());
        return plants;
    }

    /** Returns the hours of each plant at each lead. */
    private static List<Hours> quote(String meters, Map<String, Series> plants, Function<String, Replay> replayFor) {
        List<List<Hours>> byPlant = plants.keySet().stream()
                .map(id -> {
                    Replay replay = replayFor.apply(id);
                    return LEADS.stream()
                            .map(lead -> new Hours(replay.site(id, lead), plants.get(id)))
                            .toList();
                })
                .toList();
        List<Hours> all = byPlant.stream().flatMap(List::stream).toList();
        MANUAL.quotes(
                "| %s | %.3f | %.3f | %.3f | %.0f %% | %s |",
                meters,
                range(byPlant, plant -> plant.get(0).errors.nRmse()).getAverage(),
                range(byPlant, plant -> plant.get(1).errors.nRmse()).getAverage(),
                range(byPlant, plant -> plant.get(2).errors.nRmse()).getAverage(),
                100 * range(all, Hours::coverage).getAverage(),
                percents(range(all, Hours::coverage)));
        return all;
    }

    private static <T> DoubleSummaryStatistics range(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).summaryStatistics();
    }

    private static String percents(DoubleSummaryStatistics shares) {
        long least = Math.round(100 * shares.getMin());
        long most = Math.round(100 * shares.getMax());
        return (least == most ? "" : least + " to ") + most + " %";
    }

    /** A forecast and its readings as hourly means. */
    private static final class Hours {
        final ErrorMetrics errors;
        private final TimeGrid grid;
        private final double[] read;
        private final double[] low;
        private final double[] high;

        /** From the lowest output to the highest. */
        private final List<Integer> daylight;

        Hours(PowerForecast forecast, Series metered) {
            grid = hoursOf(forecast.mean().grid());
            read = metered.on(grid).toArray();
            low = forecast.quantile(0.1).on(grid).toArray();
            high = forecast.quantile(0.9).on(grid).toArray();
            double[] mean = forecast.mean().on(grid).toArray();
            double[] capacity = forecast.capacity().on(grid).toArray();
            errors = ErrorMetrics.of(mean, read, capacity);
            daylight = IntStream.range(0, read.length)
                    .filter(i -> read[i] > DAYLIGHT_KW_PER_KWP * capacity[i] && !Double.isNaN(mean[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> read[i] / capacity[i]))
                    .toList();
        }

        double coverage() {
            return coverageOf(daylight);
        }

        /** Returns that of each season, and of each third of the metered output. */
        DoubleStream coverageOfParts() {
            Stream<List<Integer>> thirds = IntStream.range(0, 3)
                    .mapToObj(
                            third -> daylight.subList(third * daylight.size() / 3, (third + 1) * daylight.size() / 3));
            Map<Integer, List<Integer>> seasons = daylight.stream()
                    .collect(Collectors.groupingBy(
                            i -> grid.middleOf(i).atZone(ZoneOffset.UTC).getMonthValue() % 12 / 3));
            return Stream.concat(thirds, seasons.values().stream()).mapToDouble(this::coverageOf);
        }

        private double coverageOf(List<Integer> hours) {
            return hours.stream()
                            .filter(i -> low[i] <= read[i] && read[i] <= high[i])
                            .count()
                    / (double) hours.size();
        }

        void assertHonest() {
            assertThat(coverage()).isBetween(0.75, 0.85);
            assertThat(coverageOfParts()).allSatisfy(share -> assertThat(share).isBetween(0.65, 0.92));
        }
    }
}
