package io.sunfleet.io.internal.map;

import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the coordinate system of a .prj file: well-known text 1 in its ESRI and OGC dialects, or a known code. */
final class PrjFile {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|([^\\s,\\[\\]()\"]++)\\s*+([\\[(])?|[\\])]");
    private static final Map<String, String> PROJECTIONS = Map.of(
            "transversemercator|gausskruger",
            "etmerc",
            "lambertconformalconic([12]sp)?",
            "lcc",
            "albers(conicequalarea)?",
            "aea",
            "lambertazimuthalequalarea",
            "laea",
            "(double|oblique)stereographic",
            "sterea",
            "hotineobliquemercatorazimuthcenter|swissobliquecylindrical",
            "somerc");
    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting",
            "x_0",
            "falsenorthing",
            "y_0",
            "centralmeridian|longitudeof(center|origin)",
            "lon_0",
            "latitudeof(center|origin)",
            "lat_0",
            "standardparallel1",
            "lat_1",
            "standardparallel2",
            "lat_2",
            "scalefactor",
            "k_0",
            "azimuth",
            "alpha",
            "rectifiedgridangle",
            "gamma");

    private final Path file;

    private PrjFile(Path file) {
        this.file = file;
    }

    /** A keyword and what its brackets hold. */
    private record Node(String keyword, List<String> values, List<Node> children) {
        Node(String keyword) {
            this(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        }

        Stream<Node> all(String keywords) {
            return children.stream().filter(child -> child.keyword().matches(keywords));
        }

        String value(int index) {
            return index < values.size() ? values.get(index) : "";
        }
    }

    /** Reads the text of the .prj that belongs to a file. */
    static CoordinateSystem parse(Path file, String text) {
        PrjFile prj = new PrjFile(file);
        Node root = prj.tree(text);
        return prj.system(root.all("COMPD_CS").findFirst().orElse(root));
    }

    private Node tree(String text) {
        Deque<Node> open = new ArrayDeque<>(List.of(new Node("the text")));
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(3) != null) {
                Node child = new Node(token.group(2));
                open.getFirst().children().add(child);
                open.push(child);
            } else if (token.group(1) != null || token.group(2) != null) {
                open.getFirst().values().add(token.group(token.group(1) == null ? 2 : 1));
            } else if (open.size() > 1) {
                open.pop();
            }
        }
        if (open.size() > 1) {
            throw refuse("is cut short");
        }
        return open.getFirst();
    }

    private CoordinateSystem system(Node root) {
        Optional<Node> projected = root.all("PROJCS").findFirst();
        if (projected.isEmpty() && root.all("GEOGCS").findAny().isEmpty()) {
            return root.all("PROJCRS|GEOGCRS")
                    .flatMap(crs -> crs.all("ID"))
                    .filter(id -> id.value(0).equals("EPSG"))
                    .findFirst()
                    .flatMap(id -> CrsCodes.of(file, (int) number(id, 1)))
                    .orElseThrow(() -> refuse("has no PROJCS, GEOGCS or known EPSG code"));
        }
        Node geographic = child(projected.orElse(root), "GEOGCS");
        if (number(child(geographic, "PRIMEM"), 1) != 0
                || Math.abs(Math.toDegrees(number(child(geographic, "UNIT"), 1)) - 1) > 1e-6) {
            throw refuse("does not count degrees from Greenwich");
        }
        GeodeticDatum datum = datum(child(geographic, "DATUM"));
        return projected
                .map(node -> projected(node, datum))
                .orElseGet(() -> CoordinateSystem.of(file, geographic.value(0), "", 1, datum));
    }

    private CoordinateSystem projected(Node node, GeodeticDatum datum) {
        double metres = number(child(node, "UNIT"), 1);
        String method = child(node, "PROJECTION").value(0);
        if (node.all("AXIS").anyMatch(axis -> axis.value(1).matches("(?i)south|west"))) {
            throw refuse("has axes that run south or west");
        }
        if (Spelling.key(node.value(0)).matches(".*(pseudomercator|webmercatorauxiliarysphere)")) {
            return CoordinateSystem.of(file, node.value(0), "+proj=merc", metres, GeodeticDatum.WEB_SPHERE);
        }
        String projection = lookUp(PROJECTIONS, "projection", method);
        Map<String, Double> values = new TreeMap<>();
        node.all("PARAMETER")
                .forEach(parameter ->
                        values.put(lookUp(PARAMETERS, "parameter", parameter.value(0)), number(parameter, 1)));
        values.replaceAll((name, value) -> name.matches("[xy]_0") ? value * metres : value);
        if (projection.equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            values.putIfAbsent("lat_2", values.get("lat_1"));
        }
        // Of the oblique Mercators only the Swiss kind, whose line runs due east at the centre, is converted.
        if (Stream.of("alpha", "gamma").map(values::remove).anyMatch(angle -> angle != null && angle != 90)) {
            throw refuse("has an oblique projection, which cannot be converted");
        }
        StringBuilder parameters = new StringBuilder("+proj=" + projection);
        values.forEach((name, value) -> parameters
                .append(" +")
                .append(name)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
        return CoordinateSystem.of(file, node.value(0), parameters.toString(), metres, datum);
    }

    private GeodeticDatum datum(Node node) {
        Optional<Node> shift = node.all("TOWGS84").findFirst();
        if (shift.isEmpty()) {
            return GeodeticDatum.named(node.value(0))
                    .orElseThrow(() -> refuse("has the datum " + FileFault.quote(node.value(0))
                            + ", whose shift to WGS 84 is not known and not given by TOWGS84"));
        }
        Node spheroid = child(node, "SPHEROID");
        List<Double> terms = IntStream.range(0, shift.get().values().size())
                .mapToObj(i -> number(shift.get(), i))
                .toList();
        return new GeodeticDatum(
                GeodeticDatum.ellipsoid(number(spheroid, 1), number(spheroid, 2)),
                terms.stream().allMatch(term -> term == 0)
                        ? ""
                        : terms.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    private String lookUp(Map<String, String> table, String kind, String name) {
        return table.entrySet().stream()
                .filter(entry -> Spelling.key(name).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> refuse("has the " + kind + " " + FileFault.quote(name) + ", which cannot be converted"));
    }

    private Node child(Node parent, String keyword) {
        return parent.all(keyword)
                .findFirst()
                .orElseThrow(() -> refuse("has no " + keyword + " in " + parent.keyword()));
    }

    private double number(Node node, int index) {
        String text = node.value(index);
        if (!text.matches("[-+]?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d\\d?)?")) {
            throw refuse("has " + FileFault.quote(text) + " in place of a number in " + node.keyword());
        }
        return Double.parseDouble(text);
    }

    private FileFault refuse(String problem) {
        return new FileFault(file, "its .prj " + problem, CoordinateSystem.REPROJECT);
    }
}
