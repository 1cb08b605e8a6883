package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a WAsP {@code .wtg} file, which has a table of watts and thrust coefficients for each air density or mode. All
 * its data are attributes, so tags are scanned, with no XML parser and none of its entities.
 */
final class WaspTurbine {
    private static final String ROOT = "WindTurbineGenerator";
    private static final Pattern TAG = Pattern.compile("<(\\w++)([^<>]*+)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s(\\w++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final Path file;
    private final List<String> densities = new ArrayList<>();
    private final List<List<CurvePoint>> tables = new ArrayList<>();
    private final Map<Integer, Double> cutOuts = new HashMap<>();
    private double diameterM = Double.NaN;
    private long line = 1;

    private WaspTurbine(Path file) {
        this.file = file;
    }

    static boolean isIn(String text) {
        return text.stripLeading().startsWith("<") && text.contains("<" + ROOT);
    }

    static ListedCurve read(Path file, ReadSettings settings, String text) {
        if (!text.contains("</" + ROOT)) {
            throw new FileFault(file, "it is cut short", "Get a whole copy of it");
        }
        WaspTurbine turbine = new WaspTurbine(file);
        int counted = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); counted = tag.start()) {
            turbine.line += text.substring(counted, tag.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            turbine.take(tag.group(1), attributes(tag.group(2)));
        }
        int chosen = CurveChoice.among(turbine.densities, file, settings);
        List<CurvePoint> points = turbine.tables.get(chosen);
        double cutOut = turbine.cutOuts.getOrDefault(chosen, Double.NaN);
        if (points.stream().anyMatch(point -> point.speed() > cutOut && point.power() > 0)) {
            settings.note(file, "has power above its cut-out speed of " + Text.number(cutOut) + " m/s, which was kept");
        }
        return ListedCurve.ofFormat(points, settings, "W", Double.NaN, turbine.diameterM);
    }

    private static Map<String, String> attributes(String text) {
        Map<String, String> values = new HashMap<>();
        for (Matcher attribute = ATTRIBUTE.matcher(text); attribute.find(); ) {
            values.put(attribute.group(1), text.substring(attribute.start(2) + 1, attribute.end(2) - 1));
        }
        return values;
    }

    private void take(String tag, Map<String, String> values) {
        if (tag.equals(ROOT)) {
            diameterM = optional(values, "RotorDiameter");
        } else if (tag.equals("PerformanceTable")) {
            densities.add(values.getOrDefault("AirDensity", ""));
            tables.add(new ArrayList<>());
        } else if (tag.equals("StartStopStrategy")) {
            cutOuts.put(tables.size() - 1, optional(values, "HighSpeedCutOut"));
        } else if (tag.equals("DataPoint") && !tables.isEmpty()) {
            tables.get(tables.size() - 1)
                    .add(new CurvePoint(
                            line,
                            required(values, "WindSpeed"),
                            required(values, "PowerOutput"),
                            optional(values, "ThrustCoEfficient")));
        }
    }

    private static double optional(Map<String, String> values, String name) {
        return CurvePoint.number(values.getOrDefault(name, ""));
    }

    private double required(Map<String, String> values, String name) {
        return CurvePoint.requiredNumber(values.getOrDefault(name, ""), file, line, name);
    }
}
