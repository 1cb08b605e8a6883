package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.ErrorMetrics;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Grouping;
import io.sunfleet.fleet.MeteredSystem;
import io.sunfleet.fleet.PvChain;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.pvmodel.Huld;
import io.sunfleet.testing.SharedData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Upscaling from meters, on systems modelled from the weather measured at 31 Dutch stations. The systems are made with
 * other models than the estimator's, and each has its own orientation and quality.
 */
class DutchUpscalingTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/upscaling.md");

    private static final PvChain OTHER_MODELS = PvChain.builder(Preset.PUBLISHED)
            .module(Huld.of(Huld.Coefficients.PVGIS6_CRYSTALLINE_SILICON))
            .build();

    @Test
    void aQuarterOfTheSystemsGivesTheRestBetterThanScalingThemUp() {
        Weather weather = weather();
        List<MeteredSystem> systems = modelledSystems(weather);
        double[] errors = new double[4];
        for (int fold = 0; fold < 4; fold++) {
            List<MeteredSystem> sample = new ArrayList<>();
            List<MeteredSystem> rest = new ArrayList<>();
            Weather.Builder twoStations = Weather.builder();
            for (int i = 0; i < systems.size(); i++) {
                (i % 4 == fold ? sample : rest).add(systems.get(i));
                if (i % 16 == (fold + 2) % 4) {
                    twoStations.add(
                            weather.points().get(i),
                            weather.at(weather.points().get(i).id()));
                }
            }
            FleetEstimator estimator = FleetEstimator.builder()
                    .sites(rest.stream().map(MeteredSystem::site).toList())
                    .grouping(Grouping.none())
                    .build();
            Series truth = scaledSum(rest, 1);
            double[] capacity = Series.generate(truth.grid(), Unit.MEGAWATTS, i -> rest.size())
                    .toArray();
            errors[0] += ErrorMetrics.of(
                                    scaledSum(sample, (double) rest.size() / sample.size())
                                            .toArray(),
                                    truth.toArray(),
                                    capacity)
                            .nRmse()
                    / 4;
            errors[1] += estimator
                            .estimate(twoStations.build())
                            .validate(truth)
                            .overall()
                            .nRmse()
                    / 4;
            errors[2] += estimator.upscale(sample).validate(truth).overall().nRmse() / 4;
            errors[3] += estimator
                            .upscale(sample, twoStations.build())
                            .validate(truth)
                            .overall()
                            .nRmse()
                    / 4;
        }
        MANUAL.quotes("| the sample scaled by capacity | %.3f |", errors[0]);
        MANUAL.quotes("| weather from two stations | %.3f |", errors[1]);
        MANUAL.quotes("| `upscale(systems)` | %.3f |", errors[2]);
        MANUAL.quotes("| `upscale(systems, weather)` | %.3f |", errors[3]);
        assertThat(errors[2]).isLessThan(errors[0]);
        assertThat(errors[3]).isLessThan(errors[0]).isLessThan(errors[1]);
    }

    /** The clouds are real and the systems sound, so whatever is set aside here is a false alarm. */
    @Test
    void realCloudsAreSeldomSetAsideAndAnOutageAmongThemIs() {
        List<MeteredSystem> systems = modelledSystems(weather());
        long days = daysSetAside(systems);
        int found = 0;
        for (int first = 0; first < 10; first++) {
            List<MeteredSystem> three =
                    new ArrayList<>(List.of(systems.get(first), systems.get(first + 10), systems.get(first + 20)));
            long falsely = daysSetAside(three);
            days += falsely;
            Series power = three.get(0).power();
            int from = 70 + 20 * first;
            three.set(
                    0,
                    new MeteredSystem(
                            three.get(0).site(),
                            Series.generate(
                                    power.grid(),
                                    Unit.MEGAWATTS,
                                    i -> power.value(i) * (i / 24 >= from && i / 24 < from + 7 ? 0.5 : 1))));
            found += daysSetAside(three) > falsely ? 1 : 0;
        }
        double share = days / (366.0 * (systems.size() + 30));
        MANUAL.quotes("%.2f %% of the days of sound systems", 100 * share);
        MANUAL.quotes("found in %d of 10 samples of three", found);
        assertThat(share).isLessThan(0.01);
        assertThat(found).isGreaterThan(5);
    }

    private static long daysSetAside(List<MeteredSystem> sample) {
        Pattern aside = Pattern.compile("was set aside(?: for (\\d+) day|:)");
        List<String> notes = FleetEstimator.builder()
                .sites(List.of(sample.get(0).site()))
                .grouping(Grouping.none())
                .build()
                .upscale(sample)
                .notes();
        assertThat(notes).noneMatch(note -> note.contains("also disagree"));
        return notes.stream()
                .flatMap(note -> aside.matcher(note).results())
                .mapToLong(found -> found.group(1) == null ? 366 : Long.parseLong(found.group(1)))
                .sum();
    }

    private static Weather weather() {
        return WeatherFiles.read(
                        SharedData.file("data/netherlands/weather.csv.gz"),
                        WeatherPoints.read(SharedData.file("data/netherlands/points.csv")))
                .resample(TimeGrid.ofYear(2020, Duration.ofHours(1)));
    }

    private static List<MeteredSystem> modelledSystems(Weather weather) {
        Random random = new Random(1);
        List<MeteredSystem> systems = new ArrayList<>();
        for (WeatherPoint point : weather.points()) {
            Site site = Site.of(point.id(), point.location(), 1)
                    .withMount(Mount.fixed(10 + 35 * random.nextDouble(), 100 + 160 * random.nextDouble()));
            Series power = FleetEstimator.builder()
                    .preset(Preset.PUBLISHED)
                    .chain(OTHER_MODELS)
                    .sites(List.of(site))
                    .grouping(Grouping.none())
                    .build()
                    .estimate(weather)
                    .total();
            double quality = 0.95 + 0.05 * random.nextGaussian();
            systems.add(new MeteredSystem(
                    site, Series.generate(power.grid(), Unit.MEGAWATTS, i -> quality * power.value(i))));
        }
        return systems;
    }

    private static Series scaledSum(List<MeteredSystem> systems, double scale) {
        return Series.generate(
                systems.get(0).power().grid(),
                Unit.MEGAWATTS,
                i -> scale
                        * systems.stream()
                                .mapToDouble(system -> system.power().value(i))
                                .sum());
    }
}
