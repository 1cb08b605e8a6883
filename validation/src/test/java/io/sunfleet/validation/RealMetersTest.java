package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Lazy;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.Regions;
import io.sunfleet.io.Sites;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What screening finds in real meters and registers, as they are and with faults added. */
class RealMetersTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/screening.md");

    private static final int TRIALS = 10;
    private static final int STATION_TRIALS = 3;
    private static final int TRIAL_DAYS = 100;
    private static final Lazy<List<RealMeter>> METERS = new Lazy<>(RealMeter::all);
    private static final Lazy<List<RealMeter>> STATIONS = new Lazy<>(RealMeter::dutchStations);
    /** Those with faults of their own, which the manual lists. */
    private static final Set<String> FAULTY =
            Set.of("hebei", "station00", "station01", "station04", "station06", "station08", "station09");

    private static List<RealMeter> sound() {
        return METERS.get().stream()
                .filter(meter -> !FAULTY.contains(meter.name()))
                .toList();
    }

    @Test
    void soundMetersHaveNoFindings() {
        for (RealMeter meter : sound()) {
            assertThat(meter.screen(meter.readings()))
                    .as(meter.name())
                    .allSatisfy(screening -> assertThat(screening.findings()).isEmpty());
        }
        MANUAL.quotes(
                "%d meters, with %.0f years of readings",
                sound().size(), sound().stream().mapToInt(RealMeter::days).sum() / 365.25);
    }

    @Test
    void piecesOfSoundMetersSeldomHaveAny() {
        for (int days : new int[] {14, 30, TRIAL_DAYS, 365}) {
            MANUAL.quotes("| %d days | %s | %s |", days, falseAlarms(sound(), days), falseAlarms(STATIONS.get(), days));
        }
    }

    /** Returns the number of pieces, and how many of them have a finding in each way of screening. */
    private static String falseAlarms(List<RealMeter> meters, int days) {
        int pieces = 0;
        int[] alarms = new int[3];
        for (RealMeter meter : meters) {
            for (int first = 0; first + days <= meter.days(); first += days) {
                List<Screening> screenings = meter.screen(meter.days(first, days));
                Arrays.setAll(
                        alarms,
                        way -> alarms[way]
                                + Math.min(1, screenings.get(way).findings().size()));

                pieces++;
            }
        }
        return pieces + " | " + joined(IntStream.of(alarms));
    }

    private static String joined(IntStream figures) {
        return figures.mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    @Test
    void theFaultsOfHebeiAreNamed() {
        for (RealMeter meter : METERS.get()) {
            if (FAULTY.contains(meter.name())) {
                MANUAL.quotes(
                        "| %s | %s |",
                        meter.name(),
                        Screening.ofMeter(meter.readings(), meter.estimate()).findings().stream()
                                .map(found -> "`" + found.kind() + "` "
                                        + LocalDate.ofInstant(
                                                found.period().orElseThrow().start(), ZoneOffset.UTC))
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    @Test
    void addedFaultsAreFound() {
        for (AddedFault fault : AddedFault.all()) {
            List<int[]> found = sound().parallelStream()
                    .map(meter -> timesFound(fault, meter, TRIALS))
                    .toList();
            int worst = IntStream.range(0, found.size())
                    .boxed()
                    .min(Comparator.comparingInt(meter -> found.get(meter)[2]))
                    .orElseThrow();
            int least = 100 * found.get(worst)[2] / TRIALS;
            MANUAL.quotes(
                    "| %s | %s | %s | %s |",
                    fault.name(),
                    percentages(found, TRIALS),
                    least == 100 ? least : least + " (" + sound().get(worst).name() + ")",
                    percentages(
                            STATIONS.get().parallelStream()
                                    .map(meter -> timesFound(fault, meter, STATION_TRIALS))
                                    .toList(),
                            STATION_TRIALS));
        }
    }

    private static String percentages(List<int[]> timesFound, int trials) {
        return joined(IntStream.range(0, 3)
                .map(way ->
                        100 * timesFound.stream().mapToInt(times -> times[way]).sum() / (trials * timesFound.size())));
    }

    private static int[] timesFound(AddedFault fault, RealMeter meter, int trials) {
        SplittableRandom random = new SplittableRandom(meter.name().hashCode());
        int[] times = new int[3];
        for (int trial = 0; trial < trials; trial++) {
            AddedFault.Onset onset = onset(meter, random);
            List<Screening> screenings = meter.screen(fault.addTo(onset));
            Arrays.setAll(
                    times,
                    way -> times[way]
                            + (screenings.get(way).findings().stream()
                                            .anyMatch(found -> fault.isNamedBy().test(onset, found))
                                    ? 1
                                    : 0));
        }
        return times;
    }

    /** Picks a piece of a meter, and an interval of its middle half with over a fifth of its peak. */
    private static AddedFault.Onset onset(RealMeter meter, SplittableRandom random) {
        Series piece = meter.days(random.nextInt(meter.days() - TRIAL_DAYS + 1), TRIAL_DAYS);
        double peak = piece.peak().orElseThrow().value();
        int index = random.ints(piece.size() / 4, 3 * piece.size() / 4)
                .filter(i -> piece.value(i) > peak / 5)
                .findFirst()
                .orElseThrow();
        Instant instant = piece.grid().startOf(index);
        Instant midnight = instant.atOffset(meter.sites().get(0).location().solarZone())
                .truncatedTo(ChronoUnit.DAYS)
                .toInstant();
        double capacity = meter.estimate().capacity().on(piece.grid()).value(index);
        return new AddedFault.Onset(piece, index, (int) piece.grid().positionOf(midnight), peak, capacity);
    }

    @Test
    void realRegistersHaveNoFindingsUntilARowIsSpoilt() {
        int[] named = new int[2];
        int trials = 0;
        for (String region : List.of("great-britain", "northern-ireland", "belgium", "spain", "sydney", "hebei")) {
            List<Site> sites = Sites.read(RealMeter.data(region, "sites.csv"));
            assertThat(Screening.ofSites(sites).findings()).as(region).isEmpty();
            if (region.equals("great-britain") || region.equals("northern-ireland")) {
                assertThat(Screening.ofSites(sites, Regions.read(RealMeter.data(region, "outline.geojson")))
                                .findings())
                        .as(region)
                        .isEmpty();
            }
            for (int row : new SplittableRandom(1).ints(TRIALS, 0, sites.size()).toArray()) {
                Location place = sites.get(row).location();
                // A longitude beyond 90 cannot be a latitude, and is refused when it is read.
                named[0] += Math.abs(place.longitude()) > 90
                        ? 1
                        : namesOnly(sites, row, Location.ofLatLon(place.longitude(), place.latitude()));
                named[1] += namesOnly(sites, row, Location.ofLatLon(place.latitude(), -place.longitude()));
                trials++;
            }
        }
        MANUAL.quotes(
                "named or refused in %d of %d trials, and a longitude with the wrong sign in %d",
                named[0], trials, named[1]);
    }

    private static int namesOnly(List<Site> sites, int row, Location wrong) {
        List<Site> spoilt = new ArrayList<>(sites);
        spoilt.set(row, Site.of("spoilt", wrong, sites.get(row).capacityMw()));
        return Screening.ofSites(spoilt).findings().stream()
                        .map(Finding::siteIds)
                        .toList()
                        .equals(List.of(List.of("spoilt")))
                ? 1
                : 0;
    }
}
