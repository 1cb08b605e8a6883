package io.sunfleet.report.internal.chart;

import io.sunfleet.report.internal.html.PageNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The panels that need no thinning or projection. */
public final class Panels {
    private Panels() {}

    /** Returns an empty panel of a kind that the page's script knows, such as {@code map} or {@code link}. */
    public static PageNode of(String kind, String title, String caption) {
        return new PageNode().put("kind", kind).put("title", title).put("caption", caption);
    }

    /** Returns a chart of curves. An axis is named with its unit. */
    public static PageNode curves(String title, String caption, String xAxis, String yAxis, List<PageNode> curves) {
        return of("curves", title, caption).put("x", xAxis).put("y", yAxis).put("series", curves);
    }

    /** Returns one curve of a chart, through the given points. */
    public static PageNode curve(String name, double[] x, double[] y) {
        return new PageNode().put("name", name).put("x", x).put("y", y);
    }

    /** Returns one curve of a chart, through the values of a function at each x. */
    public static PageNode curve(String name, double[] x, DoubleUnaryOperator y) {
        return curve(name, x, Arrays.stream(x).map(y).toArray());
    }

    /** Returns a grid of colours, given row by row from the bottom, that still needs its axes and legend named. */
    public static PageNode heat(
            String title, String caption, List<String> columns, List<String> rows, List<double[]> values) {
        return of("heat", title, caption)
                .put("columns", columns)
                .put("rows", rows)
                .put("values", values)
                .put("wide", true);
    }

    /** Returns a table as wide as the page, whose cells are text or numbers. */
    public static PageNode table(String title, String caption, List<String> header, List<List<Object>> rows) {
        return of("table", title, caption)
                .put("header", header)
                .put("rows", rows)
                .put("wide", true);
    }

    /** Returns a menu that shows the panels of one name at a time. */
    public static PageNode choice(String label, Map<String, List<PageNode>> panels) {
        return of("choice", label, "").put("names", panels.keySet()).put("panels", panels.values());
    }
}
