package io.sunfleet.validation;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.Sites;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.Row;
import io.sunfleet.testing.SharedData;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A meter of the shared data, with its sites and the default estimate of its output. */
record RealMeter(String name, Series readings, List<Site> sites, FleetEstimate estimate) {
    /** Returns the five fleets' totals, two single systems, and Hebei's ten plants. */
    static List<RealMeter> all() {
        List<RealMeter> meters = new ArrayList<>();
        for (String region : List.of("great-britain", "belgium", "spain", "sydney", "hebei", "trondheim", "nist")) {
            List<Site> sites = Sites.read(data(region, "sites.csv"));
            FleetEstimator.Builder fleet = FleetEstimator.builder().sites(sites);
            if (sites.size() > 1) {
                fleet.capacity(PowerFiles.readCapacity(data(region, "metered.csv.gz")));
            }
            meters.add(new RealMeter(
                    region,
                    PowerFiles.readMetered(data(region, "metered.csv.gz")),
                    sites,
                    fleet.build().estimate(weather(region))));
        }
        Weather weather = weather("hebei");
        List<Row> rows = Row.ofFile(data("hebei", "power.csv.gz"));
        Duration hour = Duration.ofHours(1);
        TimeGrid grid =
                new TimeGrid(Instant.parse(rows.get(0).text("time_end_utc")).minus(hour), hour, rows.size());
        for (Site plant : Sites.read(data("hebei", "systems.csv"))) {
            meters.add(new RealMeter(
                    plant.id(),
                    Series.generate(grid, Unit.MEGAWATTS, i -> rows.get(i).number(plant.id())),
                    List.of(plant),
                    FleetEstimator.builder().sites(List.of(plant)).build().estimate(weather)));
        }
        return meters.stream().map(RealMeter::trimmed).toList();
    }

    /** Returns the GHI of each Dutch station as a flat system's output, with an estimate from the other stations. */
    static List<RealMeter> dutchStations() {
        Weather weather = weather("netherlands");
        List<RealMeter> meters = new ArrayList<>();
        for (WeatherPoint station : weather.points()) {
            Weather.Builder others = Weather.builder();
            weather.points().stream()
                    .filter(point -> !point.equals(station))
                    .forEach(point -> others.add(point, weather.at(point.id())));
            Series ghi = weather.at(station.id()).series(WeatherVariable.GHI);
            List<Site> site =
                    List.of(Site.of(station.id(), station.location(), 1).withMount(Mount.facingEquator(0)));
            meters.add(new RealMeter(
                            station.id(),
                            Series.generate(ghi.grid(), Unit.MEGAWATTS, i -> 0.8 * ghi.value(i) / 1000),
                            site,
                            FleetEstimator.builder().sites(site).build().estimate(others.build()))
                    .trimmed());
        }
        return meters;
    }

    static Path data(String region, String name) {
        return SharedData.file("data/" + region + "/" + name);
    }

    static Weather weather(String region) {
        return WeatherFiles.read(data(region, "weather.csv.gz"), WeatherPoints.read(data(region, "points.csv")));
    }

    /** Returns this meter from its first reading with an estimate to its last. */
    private RealMeter trimmed() {
        Series expected = estimate.total().on(readings.grid());
        int[] known = IntStream.range(0, readings.size())
                .filter(i -> !Double.isNaN(readings.value(i) + expected.value(i)))
                .toArray();
        TimeGrid grid = readings.grid();
        return new RealMeter(
                name, readings.between(grid.startOf(known[0]), grid.endOf(known[known.length - 1])), sites, estimate);
    }

    int days() {
        return (int)
                Duration.between(readings.grid().start(), readings.grid().end()).toDays();
    }

    Series days(int first, int count) {
        Instant from = readings.grid().start().plus(Duration.ofDays(first));
        return readings.between(from, from.plus(Duration.ofDays(count)));
    }

    /** Screens some readings as this meter's: alone, with the sites, and against the estimate. */
    List<Screening> screen(Series some) {
        return List.of(Screening.ofMeter(some), Screening.ofMeter(some, sites), Screening.ofMeter(some, estimate));
    }
}
