package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.CapacityHistory;
import io.sunfleet.core.Location;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Site;
import io.sunfleet.fleet.Plant;
import io.sunfleet.pvmodel.SolarModule;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of sites and plants as people keep them. */
class RegistersTest extends TableFixture {
    private static List<Mount> mounts(List<Site> sites) {
        return sites.stream()
                .flatMap(site -> site.mounts().orElseThrow().shares().keySet().stream())
                .toList();
    }

    private static void assertNear(Location place, double latitude, double longitude) {
        assertThat(new double[] {place.latitude(), place.longitude()})
                .containsExactly(new double[] {latitude, longitude}, within(1e-4));
    }

    @Test
    void mountsAreReadUnderTheirUsualNames() {
        assertThat(mounts(Sites.read(table("sites-tilt-angle.csv"), noting)))
                .containsExactly(
                        Mount.fixed(60, 90),
                        Mount.fixed(60, 90),
                        new Mount.Tracker(180, 60, Mount.tracker().groundCoverRatio()));
        assertThat(mounts(Sites.read(table("sites-az-compass.csv"), noting)))
                .containsExactly(Mount.fixed(30, 225), Mount.fixed(30, 90));
        assertThat(mounts(Sites.read(table("sites-tilted-tracker.csv"), noting)))
                .containsExactly(new Mount.Tracker(180, 60, Mount.tracker().groundCoverRatio()).withAxisTilt(20));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Aspect                | SSE            | 157.5
        Ausrichtung           | S\u00fcd-Ost   | 135
        Array azimuth         | north west     | 315
        azimuth               | South-facing   | 180
        Azimuth (0=South)     | -30            | 150
        azimuth from south    | 90             | 270
        bearing               | 200\u00b0      | 200
        """)
    void anAzimuthMayBeWordsOrCountFromSouth(String heading, String cell, double azimuth) {
        assertThat(mounts(
                        Sites.read(file("id,lat,lon,capacity_mw,Roof pitch," + heading, "a,48,11,1,30\u00b0," + cell))))
                .containsExactly(Mount.fixed(30, azimuth));
    }

    @Test
    void aHeadingThatMayMeanSomethingElseRefusesNothing() {
        Path file = file(
                "id,lat,lon,capacity_mw,tilt,orientation,mount,Install date", "a,48,11,1,30,portrait,Schletter,soon");
        assertThat(Sites.read(file, noting))
                .containsExactly(Site.of("a", Location.ofLatLon(48, 11), 1).withMount(Mount.facingEquator(30)));
        Stream.of("orientation", "mount", "Install date")
                .forEach(heading -> assertNoted(heading + " was not read for a"));
    }

    @Test
    void unreadColumnsAreNamedWithTheNearestHeading() {
        Sites.read(table("sites-typo.csv"), noting);
        assertNoted("azimuht_deg (the nearest known heading is azimuth_deg), Operational");
    }

    @Test
    void everyKindOfTableNamesItsUnreadColumns() {
        String place = "id,lat,lon,";
        WeatherPoints.read(file(place + "x1", "a,48,11,1"), noting);
        Households.read(file("lat,lon,households,x2", "48,11,1,1"), noting);
        Turbidities.read(file("lat,lon,linke,x3", "48,11,3,1"), noting);
        Plants.read(file(place + "type,capacity_mw,x4", "a,48,11,solar,1,1"), noting);
        PowerFiles.readCapacity(file("date,capacity_mw,x5", "2023-01-01,1,1"), noting);
        PowerFiles.readMetered(file("date,power_mw,x6", "2023-01-01,1,1", "2023-01-02,1,1"), noting.withZone(LONDON));
        ConditionFiles.read(file("hour,elevation,azimuth,ghi,dni,dhi,x7", "1,30,180,1,0,1,1"), noting);
        Scenes.read(
                file("scenario,strings,modules_per_string,tilt,azimuth,boxes,x8", "a,1,1,30,180,,1"),
                SolarModule.reference(),
                noting);
        IntStream.rangeClosed(1, 8).forEach(i -> assertNoted("not read: x" + i));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sites-dms.csv", "sites-lon-degW.csv"})
    void degreesMayHaveMinutesOrAHemisphere(String name) {
        assertThat(Sites.read(table(name)).get(0).location()).isEqualTo(Location.ofLatLon(54.6, -5.93));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "33 54 S;151 12 E",
                "S33\u00b054.0';E 151\u00b012'",
                "33,9 S;151,2\u00b0 E",
                "-33:54:00;151:12:00",
                "33.9s;+151.2",
                "33\u00b0 54\u2032 0\u2033 S;151d12mE"
            })
    void everySpellingIsOnePlace(String cells) {
        assertNear(WeatherPoints.read(file("id;lat;lon", "a;" + cells)).get(0).location(), -33.9, 151.2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5.9 W;54.6 N | swapped", "54 61 N;5 W | minutes", "-54 S;5 W | both a minus"})
    void aCoordinateThatContradictsItselfIsRefused(String cells, String phrase) {
        assertRefused(() -> WeatherPoints.read(file("id;lat;lon", "a;" + cells)), 2, phrase);
    }

    @Test
    void aGridIsNamedByTheOptionsAHeadingOrAColumn() {
        assertNear(
                Sites.read(table("sites-grid-metres.csv"), DEFAULTS.withCrs("EPSG:27700"))
                        .get(0)
                        .location(),
                51.2488,
                -1.7148);
        Stream.of(
                        file("id,Easting (EPSG:27700),Northing (EPSG:27700)", "a,420000,150000"),
                        file("id,x,y,epsg", "a,420000,150000,27700"))
                .forEach(file -> assertNear(WeatherPoints.read(file).get(0).location(), 51.2488, -1.7148));
    }

    @Test
    void aSharedGridLeavesDegreesAlone() {
        TableOptions shared = DEFAULTS.orElse(DEFAULTS.withCrs("EPSG:27700"), outcome -> {});
        assertNear(
                WeatherPoints.read(file("id,lat,lon", "a,48,11"), shared).get(0).location(), 48, 11);
        assertNear(
                WeatherPoints.read(file("id,lat,lon", "a,150000,420000"), shared)
                        .get(0)
                        .location(),
                51.2488,
                -1.7148);
    }

    @Test
    void aYearIsADateOfCommissioning() {
        assertThat(Sites.read(table("sites-year.csv"), noting)
                        .get(0)
                        .history()
                        .orElseThrow()
                        .levels())
                .isEqualTo(Map.of(Instant.parse("2015-01-01T00:00:00Z"), 12.0));
        assertNoted("2015-01-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2015-03",
                "03/2015",
                "March 2015",
                "Mar-15",
                "201503",
                "2015M03",
                "2015.03",
                "2015.163",
                "42064",
                "2015-03-01 00:00:00"
            })
    void soIsAMonth(String cell) {
        assertThat(Sites.read(file("id,lat,lon,capacity_mw,Install date", "a,48,11,1," + cell))
                        .get(0)
                        .history()
                        .orElseThrow()
                        .levels())
                .containsOnlyKeys(Instant.parse("2015-03-01T00:00:00Z"));
    }

    @Test
    void eitherCapacityFollowsFromTheOther() {
        assertThat(Sites.read(table("sites-mwac.csv")).get(0).acCapacityMw()).hasValue(10);
        Location place = Location.ofLatLon(48, 11);
        assertThat(Sites.read(
                        file(
                                "id,lat,lon,capacity_mw,ac_capacity_mw,DC/AC ratio",
                                "a,48,11,,10,1.5",
                                "b,48,11,15,,1.5",
                                "Total,,,15,10,"),
                        noting))
                .containsExactly(
                        Site.of("a", place, 15).withAcCapacityMw(10),
                        Site.of("b", place, 15).withAcCapacityMw(10));
        assertNoted("totals on line 4");
    }

    @Test
    void cellsMayCarryTheirOwnUnits() {
        assertThat(Sites.read(file("id,lat,lon,capacity", "a,48,11,500 kWp", "b,48,11,1.5 MW")))
                .extracting(Site::capacityMw)
                .containsExactly(0.5, 1.5);
        assertRefused(() -> Sites.read(file("id,lat,lon,capacity", "a,48,11,500 kWp", "b,48,11,1.5")), 1, "no unit");
    }

    @Test
    void plantsHaveTheTypesOfPublicRegisters() {
        assertThat(Plants.read(table("plants-types.csv")))
                .extracting(Plant::isWind)
                .containsExactly(true, false);
        assertRefused(
                () -> Plants.read(file("id,lat,lon,type,capacity_mw", "a,48,11,Solar thermal,1")),
                2,
                "no type of plant");
    }

    @Test
    void aPublicRegisterGivesItsSolarRowsWithTheirModulesAndMonths() {
        Path file = file(
                "Plant Name,Status,Technology,Nameplate Capacity (MW),DC Net Capacity (MW),Operating"
                        + " Month,Operating Year,"
                        + "Single-Axis Tracking?,lat,lon",
                "a,OP,Solar Photovoltaic,20,26,11,2015,Y,48,11",
                "b,RE,Onshore Wind Turbine,50,,1,2010,,48,11");
        assertThat(Sites.read(file, noting))
                .containsExactly(Site.of(
                                "a",
                                Location.ofLatLon(48, 11),
                                CapacityHistory.ofCommissioning(Map.of(Instant.parse("2015-11-01T00:00:00Z"), 26.0)))
                        .withMount(Mount.tracker()));
        assertNoted("other technologies", "Onshore Wind Turbine");
        assertNoted("several statuses", "OP, RE");
    }

    @Test
    void aSlopeInPercentIsAGradientAndAPitchInMetresIsNoSlope() {
        assertThat(mounts(Sites.read(file("id,lat,lon,kWp,slope (%)", "a,48,11,1,100"))))
                .containsExactly(Mount.facingEquator(45));
        assertThat(Sites.read(file("id,lat,lon,kWp,pitch (m)", "a,48,11,1,5.5"))
                        .get(0)
                        .mounts())
                .isEmpty();
        assertThat(mounts(Sites.read(file("id,lat,lon,kWp,pitch,tracking", "a,48,11,1,12,yes"))))
                .containsExactly(Mount.tracker());
        assertRefused(() -> Sites.read(file("id,lat,lon,kWp,tracking", "a,48,11,1,-1")), 2, "kind of tracking");
    }

    @Test
    void columnsThatChangeAPositionAreNotPassedOver() {
        assertNear(
                WeatherPoints.read(file("id,lat,N/S,lon,E/W", "a,33.5,S,70.6,W"))
                        .get(0)
                        .location(),
                -33.5,
                -70.6);
        Path zones = file("id,easting,northing,zone", "a,690000,5330000,32U", "b,390000,5820000,33U");
        assertRefused(() -> WeatherPoints.read(zones, DEFAULTS.withCrs("EPSG:25832")), 1, "several UTM zones");
    }
}
