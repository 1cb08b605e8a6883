package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.column.Spelling;
import java.util.Map;
import java.util.Optional;

/**
 * A geodetic datum.
 *
 * @param ellipsoid its ellipsoid, as PROJ parameters
 * @param shift its Helmert shift to WGS 84 (metres, arcseconds of the position vector, ppm), or empty if it is within
 *     two metres of it
 */
record GeodeticDatum(String ellipsoid, String shift) {
    private static final String BESSEL = "+ellps=bessel";
    private static final String HAYFORD = "+ellps=intl";

    static final GeodeticDatum WGS84 = new GeodeticDatum("+ellps=WGS84", "");
    /** Web maps put WGS 84 latitudes on a sphere. */
    static final GeodeticDatum WEB_SPHERE = new GeodeticDatum(ellipsoid(6_378_137, 0), "");

    static final GeodeticDatum OSGB36 =
            new GeodeticDatum("+ellps=airy", "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489");
    static final GeodeticDatum IRELAND =
            new GeodeticDatum(ellipsoid(6_377_340.189, 299.3249646), "482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15");
    static final GeodeticDatum AMERSFOORT =
            new GeodeticDatum(BESSEL, "565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725");
    static final GeodeticDatum DHDN = new GeodeticDatum(BESSEL, "598.1,73.7,418.2,0.202,0.045,-2.455,6.7");
    static final GeodeticDatum ED50 = new GeodeticDatum(HAYFORD, "-87,-98,-121");
    static final GeodeticDatum CH1903 = new GeodeticDatum(BESSEL, "674.374,15.056,405.346");
    static final GeodeticDatum BD72 =
            new GeodeticDatum(HAYFORD, "-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747");
    static final GeodeticDatum MONTE_MARIO = new GeodeticDatum(HAYFORD, "-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68");
    static final GeodeticDatum MGI = new GeodeticDatum(BESSEL, "577.326,90.129,463.919,5.137,1.474,5.297,2.4232");
    static final GeodeticDatum DATUM_73 = new GeodeticDatum(HAYFORD, "-239.749,88.181,30.488,0.263,0.082,1.211,2.229");
    static final GeodeticDatum GGRS87 = new GeodeticDatum("+ellps=GRS80", "-199.87,74.79,246.62");
    static final GeodeticDatum LUREF =
            new GeodeticDatum(HAYFORD, "-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598");
    static final GeodeticDatum HD72 = new GeodeticDatum(ellipsoid(6_378_160, 298.247167427), "52.17,-71.82,-14.9");

    /** The datums that are tied to the ITRF, as WGS 84 is, by their OGC and ESRI names. */
    private static final String MODERN = "wgs(19)?84|worldgeodeticsystem1984|itrf\\d+"
            + "|internationalterrestrialreferenceframe\\d+|etr[sf](19)?89|etrf2000(poland)?"
            + "|europeanterrestrialreference(system|frame)1989|nad(19)?83.*|northamerican(datum)?1983.*"
            + "|gda(1994|94|2020)|geocentricdatumofaustralia.*|rgf(19)?93.*|reseaugeodesiquefrancais1993.*"
            + "|irenet95|sweref99|nzgd2000|newzealandgeodeticdatum2000|jgd20(00|11)|japanesegeodeticdatum20(00|11)"
            + "|sirgas2000|sistemadereferenciageocentricoparalasamericas2000|rdn2008|retedinamicanazionale2008"
            + "|regcan95|redgeodesicadecanarias1995|sloveniageodeticdatum1996|croatianterrestrialreferencesystem"
            + "|lithuania1994(etrs89)?|latvia1992|estonia1997|korea2000|geocentricdatumofkorea|twd1997"
            + "|taiwandatum1997|svy21|china2000|hartebeesthoek(19)?94|euref(fin|89)";

    private static final Map<String, GeodeticDatum> BY_NAME = Map.ofEntries(
            Map.entry(MODERN, WGS84),
            Map.entry("osgb(19)?36|ordnancesurveyofgreatbritain1936", OSGB36),
            Map.entry("tm[67]5|geodeticdatumof1965", IRELAND),
            Map.entry("amersfoort", AMERSFOORT),
            Map.entry("dhdn|deutscheshauptdreiecksnetz", DHDN),
            Map.entry("ed50|european(datum)?1950", ED50),
            Map.entry("ch1903", CH1903),
            Map.entry("(reseaunational)?belge1972", BD72),
            Map.entry("montemario", MONTE_MARIO),
            Map.entry("mgi|militargeographischeinstitute?", MGI),
            Map.entry("datum73", DATUM_73),
            Map.entry("ggrs1987|greekgeodeticreferencesystem1987", GGRS87),
            Map.entry("luxembourg(1930|referenceframe)", LUREF),
            Map.entry("hungarian(datum)?1972", HD72));

    /** Finds a datum by its OGC or ESRI name. */
    static Optional<GeodeticDatum> named(String name) {
        String key = Spelling.key(name.replaceFirst("^D_", "")).replaceFirst("ensemble$", "");
        return BY_NAME.entrySet().stream()
                .filter(entry -> key.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns an ellipsoid by its two radii, because Proj4J misreads {@code +rf}. No flattening is a sphere. */
    static String ellipsoid(double radius, double inverseFlattening) {
        return "+a=" + radius + " +b=" + (inverseFlattening == 0 ? radius : radius - radius / inverseFlattening);
    }
}
