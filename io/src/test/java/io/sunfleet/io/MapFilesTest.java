package io.sunfleet.io;

import static io.sunfleet.io.BinaryFixture.DEGREES;
import static io.sunfleet.io.BinaryFixture.NATIONAL_GRID;
import static io.sunfleet.io.BinaryFixture.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.geometry.Region;
import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapFilesTest extends FileFixture {
    private Path zipped(byte[] shp, String prj, String... fields) throws IOException {
        return file(BinaryFixture.zip(
                Map.of("in/Map.SHP", shp, "in/map.prj", utf8(prj), "in/map.dbf", BinaryFixture.dbf(fields))));
    }

    private static void assertAt(Location found, double latitude, double longitude, double metres) {
        assertThat(1000 * found.distanceKm(Location.ofLatLon(latitude, longitude)))
                .isLessThan(metres);
    }

    /** Worked examples of the Ordnance Survey and of IOGP note 7-2, the origins of grids, and closed forms. */
    @ParameterizedTest
    @CsvSource({
        "27700, 651409.804, 313177.450, 52.6580078, 1.7160740, 5",
        "3035, 3962799.45, 2999718.85, 50, 5, 0.1",
        "28992, 155000, 463000, 52.1551744, 5.3872062, 1",
        "2154, 700000, 6600000, 46.5, 3, 0.1",
        "2157, 600000, 750000, 53.5, -8, 0.1",
        "3857, 1113194.908, 8399737.890, 60, 10, 0.1",
        "32631, 500000, 4982950.400, 45, 3, 0.1",
        "32756, 500000, 5017049.600, -45, 153, 0.1"
    })
    void codesAreConverted(int code, double x, double y, double latitude, double longitude, double metres) {
        assertAt(
                WeatherPoints.read(file("SRID=" + code + ";POINT(" + x + " " + y + ")"))
                        .get(0)
                        .location(),
                latitude,
                longitude,
                metres);
    }

    /** The Lambert examples of IOGP note 7-2, in Texas and Jamaica, and Snyder's Albers, with no datum shift. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lambert_Conformal_Conic_2SP | 0.3048006096012192 | 2963503.91 | 254759.80 | 28.5 | -96 | \
            standard_parallel_1=28.383333333 standard_parallel_2=30.283333333 latitude_of_origin=27.833333333 \
            central_meridian=-99 false_easting=2000000
            Lambert_Conformal_Conic_1SP | 1 | 255966.58 | 142493.51 | 17.9321667 | -76.9436833 | \
            latitude_of_origin=18 central_meridian=-77 scale_factor=1 false_easting=250000 false_northing=150000
            Albers | 1 | 1885472.7 | 1535925.0 | 35 | -75 | \
            standard_parallel_1=29.5 standard_parallel_2=45.5 latitude_of_center=23 longitude_of_center=-96
            """)
    void conicsAreConverted(
            String method, double unit, double x, double y, double latitude, double longitude, String parameters)
            throws IOException {
        String prj = "PROJCS[\"x\",GEOGCS[\"x\",DATUM[\"x\",SPHEROID[\"Clarke\",6378206.4,294.9786982],TOWGS84[0,0,0]],"
                + "PRIMEM[\"G\",0],UNIT[\"d\",0.01745329252]],PROJECTION[\"" + method + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+)", "PARAMETER[\"$1\",$2],") + "UNIT[\"u\"," + unit + "]]";
        assertAt(
                WeatherPoints.read(zipped(BinaryFixture.point(x, y), prj))
                        .get(0)
                        .location(),
                latitude,
                longitude,
                0.2);
    }

    @Test
    void aZippedShapefileGivesSites() throws IOException {
        Site site = Sites.read(zipped(
                        BinaryFixture.point(651_409.804, 313_177.450),
                        NATIONAL_GRID,
                        "NAME:C:Caf\u00e9",
                        "capacity_k:N:2500.00",
                        "commission:D:20200131"))
                .get(0);
        assertThat(site.id()).isEqualTo("Caf\u00e9");
        assertThat(site.capacityMw()).isEqualTo(2.5);
        assertThat(site.history().orElseThrow().levels()).containsOnlyKeys(Instant.parse("2020-01-31T00:00:00Z"));
        assertAt(site.location(), 52.6580078, 1.7160740, 5);
    }

    @Test
    void geoJsonGivesSitesAndAFaultNamesItsFeature() {
        String feature = "{'type':'Feature','id':'ID','geometry':{'type':'Point','coordinates':[600000,750000]},"
                + "'properties':{'Capacity (kWp)':SIZE,'lat':1}}";
        Function<String, Path> map = size -> file(
                ("{'type':'FeatureCollection','crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::2157'}},'features':[\n"
                                + feature.replace("ID", "a").replace("SIZE", "4") + ",\n"
                                + feature.replace("ID", "b").replace("SIZE", size) + "]}")
                        .replace('\'', '"'));
        List<Site> sites = Sites.read(map.apply("1.5"));
        assertThat(sites).extracting(Site::id).containsExactly("a", "b");
        assertThat(sites).extracting(Site::capacityMw).containsExactly(0.004, 0.0015);
        assertAt(sites.get(1).location(), 53.5, -8, 0.1);
        assertRefused(() -> Sites.read(map.apply("'big'")), 3, "property Capacity (kWp)", "'big'");
    }

    @Test
    void holesFindTheirOutlinesInAnyOrder() throws IOException {
        byte[] shp = BinaryFixture.polygon(
                new double[] {1, 1, 4, 1, 4, 4, 1, 4, 1, 1},
                new double[] {2, 2, 2, 3, 3, 3, 3, 2, 2, 2},
                new double[] {0, 0, 0, 5, 5, 5, 5, 0, 0, 0});
        Path wkt = file("MULTIPOLYGON (((0 0,5 0,5 5,0 5,0 0),(1 1,4 1,4 4,1 4,1 1)),", "((2 2,3 2,3 3,2 3,2 2)))");
        for (Region region : List.of(Regions.read(zipped(shp, DEGREES)), Regions.read(wkt))) {
            assertThat(Stream.of(0.5, 1.5, 2.5).map(at -> region.contains(Location.ofLatLon(at, at))))
                    .containsExactly(true, false, true);
        }
    }

    @Test
    void geometriesWithNoNamesAreNumbered() {
        assertThat(Regions.readEach(
                                file("polygon empty", "POLYGON Z((0 0 1,1 0 1,1 1 1,0 0 1))", "POLYGON((5 5,6 5,6 6))"))
                        .keySet())
                .containsExactly("1", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON((333000 373000,334000 373000,334000 374000)) | metres
            SRID=2065;POLYGON((0 0,1 0,1 1))                     | EPSG:2065
            SRID=27700;POLYGON((0 50,1 50,1 51))                 | look like degrees
            SRID=32630;POLYGON((9e9 0,9e9 1,8e9 1))              | outside the range
            POLYGON((0 0,1 0,1 x))                               | not valid WKT
            """)
    void whatCannotBePlacedIsRefused(String text, String phrase) {
        assertRefused(() -> Regions.read(file(text)), 1, phrase);
    }

    @Test
    void anUnknownSystemIsRefused() {
        byte[] shp = BinaryFixture.point(400_000, 400_000);
        assertRefused(() -> WeatherPoints.read(file(shp)), 0, "no .prj");
        assertRefused(() -> WeatherPoints.read(zipped(shp, DEGREES)), 0, "record 1", "metres");
        assertRefused(() -> WeatherPoints.read(zipped(shp, NATIONAL_GRID.replace("OSGB_1936", "Tokyo"))), 0, "Tokyo");
        assertRefused(
                () -> WeatherPoints.read(zipped(shp, NATIONAL_GRID.replace("Transverse", "Hotine"))), 0, "Hotine");
    }

    @ParameterizedTest
    @CsvSource({"great-britain, regions/gsp_shape.shp", "northern-ireland, outline/NI_outline.shp"})
    void shapefilesLandOnTheirOutlines(String country, String name) {
        Region shapes = Regions.read(SharedData.file("data/" + country + "/" + name));
        Region outline = Regions.read(SharedData.file("data/" + country + "/outline.geojson"));

        assertThat(shapes.areaKm2()).isCloseTo(outline.areaKm2(), withinPercentage(0.5));
        assertThat(shapes.centroid().distanceKm(outline.centroid())).isLessThan(0.5);
    }
}
