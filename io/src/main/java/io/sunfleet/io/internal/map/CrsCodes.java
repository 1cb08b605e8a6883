package io.sunfleet.io.internal.map;

import static io.sunfleet.io.internal.map.GeodeticDatum.WGS84;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** The coordinate systems that are known by their EPSG code, so that no database of them need be shipped. */
final class CrsCodes {
    static final String KNOWN = "degrees (EPSG:4326), the UTM zones (such as EPSG:25832), and the national grids that"
            + " docs/maps-and-grids.md lists (such as EPSG:27700)";

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG(?:.*[:/#])? ?)?(\\d{4,6})");

    // Where a grid is of use, from west to east and from south to north, with room for its neighbours and its seas.
    private static final Envelope WORLD = new Envelope(-360, 360, -90, 90);
    private static final Envelope EUROPE = new Envelope(-65, 65, 20, 85);
    private static final Envelope BRITISH_ISLES = new Envelope(-16, 6, 47, 64);
    private static final Envelope LOW_COUNTRIES = new Envelope(1, 9, 48, 56);
    private static final Envelope GERMANY = new Envelope(3, 17, 45, 57);
    private static final Envelope ALPS = new Envelope(4, 19, 44, 51);
    private static final Envelope ITALY = new Envelope(4, 21, 33, 49);
    private static final Envelope PORTUGAL = new Envelope(-12, -4, 35, 44);
    private static final Envelope POLAND = new Envelope(12, 26, 47, 57);
    private static final Envelope BALKANS = new Envelope(11, 32, 32, 50);
    private static final Envelope NORTH = new Envelope(3, 35, 52, 73);
    private static final Envelope NORTH_AMERICA = new Envelope(-170, -50, 15, 75);
    private static final Envelope EAST_ASIA = new Envelope(100, 135, 0, 44);
    /** A country often keeps to one UTM zone, as Norway does up to 16 degrees from its meridian. */
    private static final int UTM_REACH_DEGREES = 25;

    private static final Map<Integer, Definition> BY_CODE = Map.copyOf(new Catalogue().definitions);

    private CrsCodes() {}

    private record Definition(String projection, GeodeticDatum datum, Envelope area) {}

    /** Returns the known code in a name such as {@code EPSG:27700} or {@code urn:ogc:def:crs:EPSG::27700}. */
    static Optional<Integer> knownCode(String name) {
        String text = name.length() < 200 ? name.strip() : "";
        if (text.matches("(?i).*CRS:?84|WGS ?84")) {
            return Optional.of(4326);
        }
        return Optional.of(CODE.matcher(text))
                .filter(Matcher::matches)
                .map(code -> Integer.valueOf(code.group(1)))
                .filter(BY_CODE::containsKey);
    }

    /** Reads the name that a file gives to its own system. */
    static CoordinateSystem named(Path file, PlaceInFile place, String name) {
        return knownCode(name)
                .flatMap(code -> of(file, code))
                .orElseThrow(() -> place.refuse(
                        "its coordinate system " + FileFault.quote(name) + " is not one that is known by its code",
                        CoordinateSystem.REPROJECT + ", or as a shapefile with its .prj"));
    }

    /** Reads the name that the user gives for a file's system. */
    static CoordinateSystem given(Path file, String name) {
        return knownCode(name)
                .flatMap(code -> of(file, code))
                .orElseThrow(() -> new FileFault(
                        file,
                        "the coordinate system " + FileFault.quote(name) + " is not known. Known are " + KNOWN,
                        "Convert the coordinates to WGS 84 degrees"));
    }

    static Optional<CoordinateSystem> of(Path file, int code) {
        return Optional.ofNullable(BY_CODE.get(code))
                .map(found -> CoordinateSystem.of(file, "EPSG:" + code, found.projection(), 1, found.datum())
                        .within(found.area()));
    }

    /** Collects the definitions. */
    private static final class Catalogue {
        final Map<Integer, Definition> definitions = new HashMap<>();

        Catalogue() {
            degrees();
            utmZones();
            westernEurope();
            centralEurope();
            restOfEurope();
            restOfTheWorld();
        }

        private void degrees() {
            add(WORLD, WGS84, "", 4326, 4979, 4258, 4269, 4283, 7844, 4171, 4167, 4619, 4674, 6668, 6706);
            add(BRITISH_ISLES, GeodeticDatum.OSGB36, "", 4277);
            add(BRITISH_ISLES, GeodeticDatum.IRELAND, "", 4299, 4300);
            add(GERMANY, GeodeticDatum.DHDN, "", 4314);
            add(EUROPE, GeodeticDatum.ED50, "", 4230);
        }

        private void utmZones() {
            zones(32_600, 1, 60, false, WGS84);
            zones(32_700, 1, 60, true, WGS84);
            zones(25_800, 28, 38, false, WGS84); // ETRS89
            zones(26_900, 1, 23, false, WGS84); // NAD83
            zones(28_300, 48, 58, true, WGS84); // GDA94
            zones(7800, 46, 59, true, WGS84); // GDA2020
            zones(31_960, 17, 25, true, WGS84); // SIRGAS 2000
            zones(6675, 32, 34, false, WGS84); // RDN2008
            zones(7759, 32, 34, false, WGS84); // RDN2008, easting first
            zones(4055, 27, 28, false, WGS84); // REGCAN95
            zones(23_000, 28, 35, false, GeodeticDatum.ED50);
        }

        private void westernEurope() {
            add(BRITISH_ISLES, GeodeticDatum.OSGB36, transverse(49, -2, 0.9996012717, 400_000, -100_000), 27_700);
            add(BRITISH_ISLES, GeodeticDatum.IRELAND, transverse(53.5, -8, 1.000035, 200_000, 250_000), 29_902, 29_903);
            add(BRITISH_ISLES, WGS84, transverse(53.5, -8, 0.99982, 600_000, 750_000), 2157);
            String dutch = "+proj=sterea +k_0=0.9999079" + origin(52.156160556, 5.387638889, 155_000, 463_000);
            add(LOW_COUNTRIES, GeodeticDatum.AMERSFOORT, dutch, 28_992);
            String belgian = lambert(51.166667233, 49.8333339) + origin(90, 4.367486667, 150_000.013, 5_400_088.438);
            add(LOW_COUNTRIES, GeodeticDatum.BD72, belgian, 31_370);
            String belgian2008 = lambert(49.833333333, 51.166666667) + origin(50.797815, 4.359215833, 649_328, 665_262);
            add(LOW_COUNTRIES, WGS84, belgian2008, 3812);
            add(LOW_COUNTRIES, GeodeticDatum.LUREF, transverse(49.833333333, 6.166666667, 1, 80_000, 100_000), 2169);
            add(new Envelope(-11, 13, 39, 53), WGS84, lambert(49, 44) + origin(46.5, 3, 700_000, 6_600_000), 2154);
            add(PORTUGAL, WGS84, transverse(39.668258333, -8.133108333, 1, 0, 0), 3763);
            add(PORTUGAL, GeodeticDatum.DATUM_73, transverse(39.666666667, -8.131906111, 1, 180.598, -86.99), 27_493);
        }

        private void centralEurope() {
            for (int zone = 2; zone <= 5; zone++) {
                String gaussKrueger = transverse(0, 3 * zone, 1, zone * 1e6 + 500_000, 0);
                add(GERMANY, GeodeticDatum.DHDN, gaussKrueger, 31_464 + zone, 5674 + zone);
            }
            add(GERMANY, WGS84, transverse(0, 9, 0.9996, 32_500_000, 0), 4647);
            add(GERMANY, WGS84, transverse(0, 15, 0.9996, 33_500_000, 0), 5650);
            String swiss = "+proj=somerc +k_0=1";
            add(ALPS, GeodeticDatum.CH1903, swiss + origin(46.952405556, 7.439583333, 2_600_000, 1_200_000), 2056);
            add(ALPS, GeodeticDatum.CH1903, swiss + origin(46.952405556, 7.439583333, 600_000, 200_000), 21_781);
            for (int strip = 0; strip < 3; strip++) {
                double meridian = 10 + 1.0 / 3 + 3 * strip;
                add(ALPS, GeodeticDatum.MGI, transverse(0, meridian, 1, 0, -5e6), 31_254 + strip);
                add(ALPS, GeodeticDatum.MGI, transverse(0, meridian, 1, 150_000 + 3e5 * strip, -5e6), 31_257 + strip);
            }
            String austrian = lambert(49, 46) + origin(47.5, 13.333333333, 400_000, 400_000);
            add(ALPS, GeodeticDatum.MGI, austrian, 31_287);
            add(ALPS, WGS84, austrian, 3416);
            add(POLAND, WGS84, transverse(0, 19, 0.9993, 500_000, -5_300_000), 2180);
            for (int zone = 5; zone <= 8; zone++) {
                add(POLAND, WGS84, transverse(0, 3 * zone, 0.999923, zone * 1e6 + 500_000, 0), 2171 + zone);
            }
            String hungarian = "+proj=somerc +k_0=0.99993" + origin(47.144393722, 19.048571778, 650_000, 200_000);
            add(new Envelope(15, 24, 45, 50), GeodeticDatum.HD72, hungarian, 23_700);
        }

        private void restOfEurope() {
            add(EUROPE, WGS84, "+proj=laea" + origin(52, 10, 4_321_000, 3_210_000), 3035);
            add(EUROPE, WGS84, lambert(35, 65) + origin(52, 10, 4_000_000, 2_800_000), 3034);
            add(ITALY, GeodeticDatum.MONTE_MARIO, transverse(0, 9, 0.9996, 1_500_000, 0), 3003);
            add(ITALY, GeodeticDatum.MONTE_MARIO, transverse(0, 15, 0.9996, 2_520_000, 0), 3004);
            add(ITALY, WGS84, transverse(0, 12, 0.9985, 7_000_000, 0), 6875, 7794);
            add(BALKANS, GeodeticDatum.GGRS87, transverse(0, 24, 0.9996, 500_000, 0), 2100);
            add(BALKANS, WGS84, transverse(0, 15, 0.9999, 500_000, -5_000_000), 3794);
            add(BALKANS, WGS84, transverse(0, 16.5, 0.9999, 500_000, 0), 3765);
            add(NORTH, WGS84, transverse(0, 15, 0.9996, 500_000, 0), 3006);
            add(NORTH, WGS84, transverse(0, 27, 0.9996, 500_000, 0), 3067);
            add(NORTH, WGS84, transverse(0, 24, 0.9998, 500_000, 0), 3346);
            add(NORTH, WGS84, transverse(0, 24, 0.9996, 500_000, -6_000_000), 3059);
            add(NORTH, WGS84, lambert(59.333333333, 58) + origin(57.517553931, 24, 500_000, 6_375_000), 3301);
        }

        private void restOfTheWorld() {
            add(WORLD, GeodeticDatum.WEB_SPHERE, "+proj=merc", 3857, 900_913);
            add(new Envelope(163, 180, -53, -32), WGS84, transverse(0, 173, 0.9996, 1_600_000, 10_000_000), 2193);
            add(new Envelope(105, 162, -48, -7), WGS84, albers(-18, -36) + origin(0, 132, 0, 0), 3577);
            add(NORTH_AMERICA, WGS84, albers(29.5, 45.5) + origin(23, -96, 0, 0), 5070);
            add(NORTH_AMERICA, WGS84, albers(34, 40.5) + origin(0, -120, 0, -4_000_000), 3310);
            add(EAST_ASIA, WGS84, transverse(38, 127.5, 0.9996, 1_000_000, 2_000_000), 5179);
            add(EAST_ASIA, WGS84, transverse(38, 127, 1, 200_000, 600_000), 5186);
            add(EAST_ASIA, WGS84, transverse(0, 121, 0.9999, 250_000, 0), 3826);
            add(EAST_ASIA, WGS84, transverse(1.366666667, 103.833333333, 1, 28_001.642, 38_744.572), 3414);
        }

        private void zones(int base, int first, int last, boolean south, GeodeticDatum datum) {
            for (int zone = first; zone <= last; zone++) {
                int meridian = 6 * zone - 183;
                Envelope area = new Envelope(meridian - UTM_REACH_DEGREES, meridian + UTM_REACH_DEGREES, -90, 90);
                add(area, datum, transverse(0, meridian, 0.9996, 500_000, south ? 10_000_000 : 0), base + zone);
            }
        }

        private void add(Envelope area, GeodeticDatum datum, String projection, int... codes) {
            for (int code : codes) {
                definitions.put(code, new Definition(projection, datum, area));
            }
        }
    }

    private static String transverse(double latitude, double longitude, double scale, double east, double north) {
        return "+proj=etmerc +k_0=" + scale + origin(latitude, longitude, east, north);
    }

    private static String lambert(double firstParallel, double secondParallel) {
        return "+proj=lcc +lat_1=" + firstParallel + " +lat_2=" + secondParallel;
    }

    private static String albers(double firstParallel, double secondParallel) {
        return "+proj=aea +lat_1=" + firstParallel + " +lat_2=" + secondParallel;
    }

    private static String origin(double latitude, double longitude, double east, double north) {
        return " +lat_0=" + latitude + " +lon_0=" + longitude + " +x_0=" + east + " +y_0=" + north;
    }
}
