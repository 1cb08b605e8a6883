package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.Finding.Kind;
import io.sunfleet.geometry.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteScreeningTest {
    private static final Location MUNICH = Location.ofLatLon(48, 11);

    private static List<Site> with(List<Site> sites, double latitude, double longitude) {
        return Stream.concat(sites.stream(), Stream.of(Site.of("x", Location.ofLatLon(latitude, longitude), 1)))
                .toList();
    }

    private static Site swapped(Site site) {
        return Site.of(
                site.id(),
                Location.ofLatLon(site.location().longitude(), site.location().latitude()),
                1);
    }

    @ParameterizedTest
    @CsvSource({
        "48,11,11,48,SWAPPED_COORDINATES,swapped",
        "48,11,0,0,STRAY_COORDINATES,missing",
        "48,11,4.8,11,STRAY_COORDINATES,may be wrong",
        "40,-105,40,105,STRAY_COORDINATES,longitude may have the wrong sign",
        "-34,151,34,151,STRAY_COORDINATES,latitude may have the wrong sign",
        "-33,-70,33,70,STRAY_COORDINATES,both"
    })
    void oneRowAmongMany(
            double latitude, double longitude, double wrongLatitude, double wrongLongitude, Kind kind, String cause) {
        List<Site> sound = Fixtures.scatteredSites(1, 30, Location.ofLatLon(latitude, longitude));
        assertThat(Screening.ofSites(sound).findings()).isEmpty();
        assertThat(Screening.ofSites(with(sound, wrongLatitude, wrongLongitude)).findings())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.kind()).isEqualTo(kind);
                    assertThat(found.siteIds()).containsExactly("x");
                    assertThat(found.note()).contains(cause);
                });
    }

    @Test
    void wideFleetsIslandsAndTheDateLineAreSound() {
        SplittableRandom random = new SplittableRandom(1);
        List<Site> continent = IntStream.range(0, 15)
                .mapToObj(i ->
                        Site.of("s" + i, Location.ofLatLon(random.nextDouble(28, 48), random.nextDouble(-122, -72)), 1))
                .toList();
        List<Site> withIslands = with(
                with(with(Fixtures.scatteredSites(1, 30, Location.ofLatLon(40, -4)), 28.3, -16.5), 28, -15.5),
                29,
                -13.6);
        List<Site> fiji = with(Fixtures.scatteredSites(1, 10, Location.ofLatLon(-17, 178.9)), -17, -179.5);

        assertThat(List.of(continent, withIslands, fiji, with(List.of(), 0, 10)))
                .allSatisfy(
                        sites -> assertThat(Screening.ofSites(sites).findings()).isEmpty());
    }

    @Test
    void aRegionShowsALostMinusNearGreenwich() {
        List<Site> sound = Fixtures.scatteredSites(1, 30, Location.ofLatLon(53, -1.5));
        Region region = Region.around(sound.stream().map(Site::location).toList(), 10);
        List<Site> sites = with(sound, 53, 1.5);

        assertThat(Screening.ofSites(sites).findings()).isEmpty();
        assertThat(Screening.ofSites(sites, region).notes())
                .singleElement()
                .asString()
                .contains("Site x", "from the region", "lost minus");
        assertThat(FleetEstimator.builder()
                        .sites(sites)
                        .region(region)
                        .build()
                        .estimate(Fixtures.clear(sound.get(0).location(), Fixtures.JUNE_DAY))
                        .notes())
                .containsAll(Screening.ofSites(sites, region).notes());
    }

    @Test
    void weatherPointsShowThatMostRowsAreTheSwappedOnes() {
        List<Site> most = Fixtures.scatteredSites(1, 3, MUNICH).stream()
                .map(SiteScreeningTest::swapped)
                .toList();
        Weather weather = Fixtures.clear(MUNICH, Fixtures.JUNE_DAY);

        for (List<Site> sites : List.of(most, with(most, 48, 11))) {
            assertThat(Screening.ofSites(sites, weather.points()).findings())
                    .extracting(Finding::kind, Finding::siteIds)
                    .containsExactly(tuple(Kind.SWAPPED_COORDINATES, List.of("s0", "s1", "s2")));
        }
        assertThat(String.join(
                        " ",
                        FleetEstimator.builder()
                                .sites(with(most, 48, 11))
                                .build()
                                .estimate(weather)
                                .notes()))
                .contains("Sites s0, s1, s2 are")
                .doesNotContain("Site x");
    }

    @Test
    void aRefusalOfSitesTooFarApartNamesTheRow() {
        List<Site> sites = with(Fixtures.scatteredSites(1, 30, Location.ofLatLon(-10, -90)), 10, 90);
        assertThatThrownBy(() -> FleetEstimator.builder().sites(sites).build())
                .hasMessageContainingAll("Site x", "wrong sign");
    }

    @ParameterizedTest
    @CsvSource({"48,0,180", "-34,180,0"})
    void azimuthsFromSouthInEitherHemisphere(double latitude, double poleward, double sunward) {
        Site site = Site.of("a", Location.ofLatLon(latitude, 20), 3);
        Site east = Site.of("east", site.location(), 9).withMount(Mount.fixed(30, 90));
        Site large = Site.of("large", site.location(), 9).withMount(Mount.fixed(30, sunward));
        Site wrong = site.withMount(Mount.fixed(30, poleward));

        assertThat(Screening.ofSites(List.of(wrong, east)).findings())
                .extracting(Finding::kind, Finding::siteIds, Finding::size)
                .containsExactly(tuple(Kind.AZIMUTH_FROM_SOUTH, List.of("a"), 1.0));
        assertThat(Screening.ofSites(List.of(wrong, large)).findings())
                .extracting(Finding::kind, Finding::size)
                .containsExactly(tuple(Kind.FACES_THE_POLE, 0.25));
        assertThat(Screening.ofSites(List.of(site.withMount(Mount.fixed(5, poleward)), east, large))
                        .findings())
                .isEmpty();
    }

    @Test
    void everyWrongRowOfALongRegisterIsListed() {
        List<Site> sites = new ArrayList<>(Fixtures.scatteredSites(1, 200_000, MUNICH));
        IntStream.range(0, 2000).forEach(i -> sites.set(100 * i, swapped(sites.get(100 * i))));

        Screening screening = Screening.ofSites(sites);
        assertThat(screening.findings())
                .singleElement()
                .satisfies(found -> assertThat(found.siteIds()).hasSize(2000));
        assertThat(screening.notes()).singleElement().asString().contains("s0, s100,", "1995 more");
    }
}
