package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Location;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.internal.output.GeoJsonOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RegionsTest extends FileFixture {
    private static final String SQUARE = "{'coordinates':[[[0,0],[1,0],[1,1,9],[0,1],[0,0]]],'type':'Polygon'}";
    /** The degree square at the equator on the WGS 84 ellipsoid, from the closed form for a zone. */
    private static final double SQUARE_KM2 = 12_308.46;

    private Path json(String text) {
        return file(text.replace('\'', '"'));
    }

    private static String collection(String... members) {
        return Stream.of(members)
                .map(member -> "{'geometry':" + SQUARE + "," + member + ",'type':'Feature'}")
                .collect(Collectors.joining(",\n", "{'features':[", "],'type':'FeatureCollection'}"));
    }

    private static List<Location> ring(double... eastNorth) {
        return IntStream.range(0, eastNorth.length / 2)
                .mapToObj(i -> Location.ofLatLon(eastNorth[2 * i + 1], eastNorth[2 * i]))
                .toList();
    }

    private String written(List<Region.Polygon> polygons, Map<String, ?> properties) throws IOException {
        Path file = folder.resolve("out.geojson");
        GeoJsonOutput.write(Destination.of(file), features -> features.feature(polygons, properties));
        return Files.readString(file).replace('"', '\'');
    }

    static Stream<String> wrappings() {
        return Stream.of(
                SQUARE,
                "\ufeff{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[5,5]}," + SQUARE
                        + "]}",
                "{'type':'MultiPolygon','coordinates':[[[[0,0],[0,1],[1,1],[1,0]]]]}",
                collection("'crs':{'properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}", "'properties':null"));
    }

    @ParameterizedTest
    @MethodSource("wrappings")
    void everyWrappingGivesTheSquare(String text) {
        assertThat(Regions.read(json(text)).areaKm2()).isCloseTo(SQUARE_KM2, within(0.5));
    }

    @Test
    void featuresAreKeyedInFileOrder() {
        assertThat(Regions.readEach(json(collection("'id':12", "'id':'b'"))).keySet())
                .containsExactly("12", "b");
        Path named = json(collection("'properties':{'NAME':'z','id':1}", "'properties':{'NAME':'a','id':1}"));
        assertThat(Regions.readEach(named).keySet()).containsExactly("z", "a");
        assertRefused(() -> Regions.readEach(json(collection("'id':1", "'id':1"))), 2, "its own id");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type':'Polygon','coordinates':[[[333000,373000],[334000,373000],[334000,374000]]]} | metres
            {'type':'Polygon','coordinates':[[[0,0],[9,0],[9,9]]],'crs':{'properties':{'name':'EPSG:27700'}}} | 27700
            {'type':'Polygon','coordinates':[[[-33,151],[-34,151],[-34,152]]]} | swapped
            {'type':'Polygon','coordinates':[[0,0],[1,0],[1,1]]}    | nested
            {'type':'Polygon','coordinates':[[[0,0],[1,null],[1,1]]]} | pair of numbers
            {'type':'LineString','coordinates':[[0,0],[1,0]]}       | no Polygon
            {'type':'Topology'}                                     | not a GeoJSON geometry
            {'type':'Polygon' 'coordinates':[]}                     | not valid JSON
            [1]                                                     | one JSON object
            """)
    void whatIsNotARegionInDegreesIsRefused(String text, String phrase) {
        assertRefused(() -> Regions.read(json(text)), 1, phrase);
    }

    @Test
    void deepNestingIsRefused() {
        assertRefused(() -> Regions.read(json("[".repeat(100_000))), 1, "64 levels");
    }

    @Test
    void ringsAreWoundAndUnbrokenAcrossThe180thMeridian() throws IOException {
        Region.Polygon fiji = new Region.Polygon(
                ring(-178, -19, 177, -19, 177, -16, -178, -16), List.of(ring(-179.5, -18, -179, -18, -179, -17)));
        assertThat(written(List.of(fiji), Map.of()))
                .contains("[[[182,-19],[182,-16],[177,-16],[177,-19],[182,-19]],"
                        + "[[180.5,-18],[181,-17],[181,-18],[180.5,-18]]]");
        Region region = Region.of(List.of(fiji));
        Regions.write(region, folder.resolve("fiji.geojson.gz"));
        assertThat(Regions.read(folder.resolve("fiji.geojson.gz")).areaKm2())
                .isCloseTo(region.areaKm2(), withinPercentage(1e-4));
    }

    @Test
    void aRingRoundAPoleIsClosedAlongIt() throws IOException {
        List<Region.Polygon> cap = List.of(new Region.Polygon(ring(0, 80, -120, 80, 120, 80), List.of()));
        assertThat(written(cap, Map.of()))
                .contains("[[[-120,80],[0,80],[120,80],[240,80],[240,90],[-120,90],[-120,80]]]");
        assertThat(Regions.read(folder.resolve("out.geojson")).areaKm2())
                .isCloseTo(Region.of(cap).areaKm2(), withinPercentage(1e-4));
    }

    @Test
    void propertiesAndNullGeometryAreWritten() throws IOException {
        Map<String, Object> properties = new TreeMap<>(Map.of("a", List.of("x", "y"), "b", 2.0, "c", GAP, "d", 3));
        assertThat(written(List.of(), properties))
                .contains("{'type':'Feature','properties':{'a':['x','y'],'b':2.0,'c':null,'d':3},'geometry':null}");
    }
}
