package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.column.Spelling;
import java.util.Map;
import java.util.Optional;

/**
 * A geodetic datum.
 *
 * @param ellipsoid its ellipsoid, as PROJ parameters
 * @param shift its Helmert shift to WGS 84 (metres, arcseconds, ppm), or empty if it is within two metres of it
 */
record GeodeticDatum(String ellipsoid, String shift) {
    static final GeodeticDatum WGS84 = new GeodeticDatum("+ellps=WGS84", "");
    static final GeodeticDatum OSGB36 =
            new GeodeticDatum("+ellps=airy", "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489");
    static final GeodeticDatum IRELAND =
            new GeodeticDatum("+a=6377340.189 +rf=299.3249646", "482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15");
    static final GeodeticDatum AMERSFOORT =
            new GeodeticDatum("+ellps=bessel", "565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725");
    static final GeodeticDatum DHDN = new GeodeticDatum("+ellps=bessel", "598.1,73.7,418.2,0.202,0.045,-2.455,6.7");
    static final GeodeticDatum ED50 = new GeodeticDatum("+ellps=intl", "-87,-98,-121");

    private static final Map<String, GeodeticDatum> BY_NAME = Map.of(
            "wgs(19)?84|worldgeodeticsystem1984|etrs(19)?89|europeanterrestrialreferencesystem1989"
                    + "|nad(19)?83.*|northamerican(datum)?1983.*|gda(1994|94|2020)|geocentricdatumofaustralia.*"
                    + "|rgf(19)?93.*|reseaugeodesiquefrancais1993.*|irenet95|sweref99|nzgd2000"
                    + "|newzealandgeodeticdatum2000|jgd20(00|11)|japanesegeodeticdatum20(00|11)|sirgas2000",
            WGS84,
            "osgb(19)?36|ordnancesurveyofgreatbritain1936",
            OSGB36,
            "tm[67]5|geodeticdatumof1965",
            IRELAND,
            "amersfoort",
            AMERSFOORT,
            "dhdn|deutscheshauptdreiecksnetz",
            DHDN,
            "ed50|european(datum)?1950",
            ED50);

    /** Finds a datum by its OGC or ESRI name. */
    static Optional<GeodeticDatum> named(String name) {
        String key = Spelling.key(name.replaceFirst("^D_", ""));
        return BY_NAME.entrySet().stream()
                .filter(entry -> key.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
