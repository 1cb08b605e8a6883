package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The coordinate systems that are known by their EPSG code, so that no database of them need be shipped. */
final class CrsCodes {
    /** Web maps put WGS 84 latitudes on a sphere. */
    static final GeodeticDatum WEB_SPHERE = new GeodeticDatum("+a=6378137 +b=6378137", "");

    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG.*[:/#])?(\\d{4,6})");

    private CrsCodes() {}

    private record Definition(String projection, GeodeticDatum datum) {}

    /** Reads a name such as {@code EPSG:27700} or {@code urn:ogc:def:crs:EPSG::27700}. */
    static CoordinateSystem named(Path file, PlaceInFile place, String name) {
        if (name.matches("(?i).*CRS:?84")) {
            return CoordinateSystem.WGS84;
        }
        return Optional.of(CODE.matcher(name.length() < 200 ? name : ""))
                .filter(Matcher::matches)
                .flatMap(code -> of(file, Integer.parseInt(code.group(1))))
                .orElseThrow(() -> place.refuse(
                        "its coordinate system " + FileFault.quote(name) + " is not one that is known by its code",
                        CoordinateSystem.REPROJECT + ", or as a shapefile with its .prj"));
    }

    static Optional<CoordinateSystem> of(Path file, int code) {
        return Optional.ofNullable(national(code))
                .or(() -> utm(code).map(zone -> new Definition(zone, GeodeticDatum.WGS84)))
                .map(found -> CoordinateSystem.of(file, "EPSG:" + code, found.projection(), 1, found.datum()));
    }

    private static @Nullable Definition national(int code) {
        return switch (code) {
            case 4326, 4979, 4258, 4269, 4283, 7844 -> new Definition("", GeodeticDatum.WGS84);
            case 4277 -> new Definition("", GeodeticDatum.OSGB36);
            case 3857, 900_913 -> new Definition("+proj=merc", WEB_SPHERE);
            case 27_700 -> new Definition(transverse(49, -2, 0.9996012717, 400_000, -100_000), GeodeticDatum.OSGB36);
            case 29_902, 29_903 ->
                new Definition(transverse(53.5, -8, 1.000035, 200_000, 250_000), GeodeticDatum.IRELAND);
            case 2157 -> new Definition(transverse(53.5, -8, 0.99982, 600_000, 750_000), GeodeticDatum.WGS84);
            case 28_992 ->
                new Definition(
                        "+proj=sterea +lat_0=52.15616055555555 +lon_0=5.38763888888889"
                                + " +k_0=0.9999079 +x_0=155000 +y_0=463000",
                        GeodeticDatum.AMERSFOORT);
            case 2154 ->
                new Definition(
                        "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000",
                        GeodeticDatum.WGS84);
            case 3035 ->
                new Definition("+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000", GeodeticDatum.WGS84);
            default -> null;
        };
    }

    /** Finds the UTM zones on WGS 84, north and south, and on ETRS89, NAD83, GDA94 and GDA2020. */
    private static Optional<String> utm(int code) {
        return Stream.of(
                        new Zones(32_600, 1, 60, false),
                        new Zones(32_700, 1, 60, true),
                        new Zones(25_800, 28, 38, false),
                        new Zones(26_900, 1, 23, false),
                        new Zones(28_300, 48, 58, true),
                        new Zones(7800, 46, 59, true))
                .filter(zones -> code >= zones.base() + zones.first() && code <= zones.base() + zones.last())
                .map(zones ->
                        transverse(0, 6 * (code - zones.base()) - 183, 0.9996, 500_000, zones.south() ? 10_000_000 : 0))
                .findFirst();
    }

    private record Zones(int base, int first, int last, boolean south) {}

    private static String transverse(double latitude, double longitude, double scale, int easting, int northing) {
        return "+proj=etmerc +lat_0=" + latitude + " +lon_0=" + longitude + " +k_0=" + scale + " +x_0=" + easting
                + " +y_0=" + northing;
    }
}
