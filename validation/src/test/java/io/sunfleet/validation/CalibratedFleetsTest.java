package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.fleet.PredictionBand;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calibrations of five real fleets, each scored on the time after its fit. */
class CalibratedFleetsTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/meters.md");

    private static final Duration HOUR = Duration.ofHours(1);

    /** A live feed is tried at every eleventh hour, which comes round to each hour of the day. */
    private static final int LIVE_STRIDE = 11;

    private static final int WEEK_HOURS = 168;

    /** For tests of many runs. With ten weather points, more cells add almost nothing. */
    private static final Grouping FEW_CELLS = Grouping.kMeans(11, 0);

    private record Fleet(FleetEstimator estimator, Weather weather, Series metered) {
        static Fleet of(String region, Grouping grouping) {
            Path meter = RealMeter.data(region, "metered.csv.gz");
            FleetEstimator.Builder builder = FleetEstimator.builder()
                    .grouping(grouping)
                    .sites(Sites.read(RealMeter.data(region, "sites.csv")))
                    .capacity(PowerFiles.readCapacity(meter));
            if (region.equals("great-britain")) {
                builder.region(Regions.read(RealMeter.data(region, "outline.geojson")));
            }
            return new Fleet(builder.build(), RealMeter.weather(region), PowerFiles.readMetered(meter));
        }

        FleetEstimator calibrated(Instant from, Instant until) {
            return estimator.calibrate(weather.between(from, until), metered.between(from, until));
        }

        Fleet from(Instant first) {
            Instant end = weather.grid().end().truncatedTo(ChronoUnit.HOURS);
            return new Fleet(
                    estimator, weather.between(first.minus(Duration.ofDays(1)), end), metered.between(first, end));
        }

        ErrorMetrics hourlyErrors(FleetEstimate estimate) {
            return estimate.validate(metered.on(TimeGrid.between(
                            metered.grid().start(), metered.grid().end().truncatedTo(ChronoUnit.HOURS), HOUR)))
                    .overall();
        }
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    @ParameterizedTest
    @CsvSource({
        "Belgium, belgium, 2021-01-01, 0.0235, Snow",
        "Spain, spain, 2024-01-01, 0.0335, % tracking|looks curtailed",
        "Sydney, sydney, 2012-07-01, 0.0375, Learnt tables",
        "Hebei, hebei, 2019-01-01, 0.0505, that the sites state",
        "Great Britain, great-britain, 2023-01-01, 0.0215, Learnt tables"
    })
    void oneSetOfSettingsServesEveryRegion(String name, String region, LocalDate split, double mostRmse, String found) {
        Fleet whole = Fleet.of(region, Grouping.voronoi());
        FleetEstimator calibrated = whole.calibrated(whole.weather.grid().start(), startOf(split));
        Fleet later = whole.from(startOf(split));
        FleetEstimate estimate = calibrated.estimate(later.weather);

        ErrorMetrics errors = later.hourlyErrors(estimate);
        double[] coverage = coverage(estimate, later.metered);
        String changes = String.join(" ", calibrated.calibration().orElseThrow().changes());
        assertThat(errors.nRmse()).isLessThanOrEqualTo(mostRmse);
        assertThat(errors.relativeBias()).isBetween(-0.03, 0.03);
        assertThat(coverage[0]).isBetween(0.75, 0.85);
        assertThat(coverage[1]).isGreaterThanOrEqualTo(0.65);
        assertThat(coverage[2]).isLessThanOrEqualTo(0.92);
        assertThat(changes).contains(found.split("\\|"));
        assertThat(changes.contains("tracking") || changes.contains("looks curtailed"))
                .isEqualTo(region.equals("spain"));
        MANUAL.quotes(
                "| %s | %s | %.4f | %.4f | %+.1f %% | %.0f %% (%.0f to %.0f) |",
                name,
                split,
                later.hourlyErrors(whole.estimator.estimate(later.weather)).nRmse(),
                errors.nRmse(),
                100 * errors.relativeBias(),
                100 * coverage[0],
                100 * coverage[1],
                100 * coverage[2]);
    }

    /** Returns the band's share of all daylight intervals, and its least and most in any season or third of output. */
    private static double[] coverage(FleetEstimate estimate, Series metered) {
        TimeGrid grid = estimate.total().grid();
        Series read = metered.on(grid);
        PredictionBand band = estimate.band().orElseThrow();
        Series level = estimate.totalPerKwp();
        List<Integer> daylight = IntStream.range(0, grid.count())
                .filter(i -> level.value(i) > 0.01 && !Double.isNaN(read.value(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(level::value))
                .toList();
        ToDoubleFunction<List<Integer>> inside = some -> some.stream()
                        .filter(i -> band.p10().value(i) <= read.value(i)
                                && read.value(i) <= band.p90().value(i))
                        .count()
                / (double) some.size();
        Stream<List<Integer>> thirds = IntStream.range(0, 3)
                .mapToObj(third -> daylight.subList(third * daylight.size() / 3, (third + 1) * daylight.size() / 3));
        Stream<List<Integer>> seasons = daylight.stream()
                .collect(Collectors.groupingBy(
                        i -> grid.middleOf(i).atZone(ZoneOffset.UTC).getMonthValue() % 12 / 3))
                .values()
                .stream();
        DoubleSummaryStatistics groups =
                Stream.concat(thirds, seasons).mapToDouble(inside).summaryStatistics();
        return new double[] {inside.applyAsDouble(daylight), groups.getMin(), groups.getMax()};
    }

    @Test
    void noShortFitHarmsBritain() {
        Fleet whole = Fleet.of("great-britain", FEW_CELLS);
        Fleet later = whole.from(Instant.parse("2023-01-01T00:00:00Z"));
        double plain =
                later.hourlyErrors(whole.estimator.estimate(later.weather)).nRmse();

        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int months = 1; months <= 3; months++) {
            for (int first = 1; first + months <= 13; first++) {
                LocalDate from = LocalDate.of(2022, first, 1);
                FleetEstimator calibrated = whole.calibrated(startOf(from), startOf(from.plusMonths(months)));
                ratios.accept(
                        later.hourlyErrors(calibrated.estimate(later.weather)).nRmse() / plain);
            }
        }

        assertThat(ratios.getMax()).isLessThanOrEqualTo(1.05);
        MANUAL.quotes(
                "The %d fits to one, two or three calendar months of 2022 change Great Britain's RMSE in 2023 by"
                        + " %+.0f %% on average, and by %+.1f %% at worst",
                ratios.getCount(), 100 * (ratios.getAverage() - 1), 100 * (ratios.getMax() - 1));
    }

    @ParameterizedTest
    @CsvSource({"Belgium, belgium, 2021-01-01", "Great Britain, great-britain, 2023-01-01"})
    void aLiveFeedStillGains(String name, String region, LocalDate split) {
        Fleet whole = Fleet.of(region, FEW_CELLS);
        Fleet later = whole.from(startOf(split));
        FleetEstimator live =
                whole.calibrated(whole.weather.grid().start(), startOf(split)).live(later.weather.points());
        FleetEstimate plain = whole.estimator.estimate(later.weather);
        Series batch = live.estimate(later.weather).total();
        TimeGrid grid = batch.grid();
        Series read = later.metered.on(grid);

        double[] squares = new double[4];
        int[] hours = IntStream.range(WEEK_HOURS, grid.count())
                .filter(i -> i % LIVE_STRIDE == 0 && !Double.isNaN(read.value(i) + batch.value(i)))
                .toArray();
        for (int hour : hours) {
            IntToDoubleFunction after = known -> batch.value(hour) == 0
                    ? 0
                    : live.estimate(later.weather.between(grid.startOf(hour - known), grid.endOf(hour)))
                            .total()
                            .value(known);
            double[] values = {
                plain.total().value(hour), after.applyAsDouble(0), after.applyAsDouble(WEEK_HOURS), batch.value(hour)
            };
            Arrays.setAll(
                    squares,
                    i -> squares[i]
                            + Math.pow(
                                    (values[i] - read.value(hour))
                                            / plain.capacity().value(hour),
                                    2));
        }

        Double[] rmse = Arrays.stream(squares)
                .mapToObj(sum -> Math.sqrt(sum / hours.length))
                .toArray(Double[]::new);
        assertThat(rmse).isSortedAccordingTo(Comparator.reverseOrder());
        MANUAL.quotes("| " + name + " | %.4f | %.4f | %.4f | %.4f |", (Object[]) rmse);
    }
}
