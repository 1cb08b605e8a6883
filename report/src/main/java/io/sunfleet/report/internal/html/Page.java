package io.sunfleet.report.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What a page shows, in order. The page's script turns it into elements and charts. */
public final class Page {
    private static final Pattern SYNTHETIC = Pattern.compile("\\bsynthetic\\b", Pattern.CASE_INSENSITIVE);

    private final String title;
    private final String subtitle;
    private final List<PageNode> figures = new ArrayList<>();
    private final List<PageNode> panels = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Starts a page that has only its heading. */
    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a headline figure, unless it is missing. */
    public Page figure(String label, double value, String unit) {
        if (Double.isFinite(value)) {
            figures.add(new PageNode().put("label", label).put("value", value).put("unit", unit));
        }
        return this;
    }

    /** Adds a panel after those that are there. */
    public Page add(PageNode panel) {
        panels.add(panel);
        return this;
    }

    /** Adds the notes that are not there yet. Any with the word "synthetic" is also shown as a warning. */
    public Page notes(List<String> more) {
        notes.addAll(more);
        return this;
    }

    PageNode toNode() {
        return new PageNode()
                .put("title", title)
                .put("subtitle", subtitle)
                .put("warnings", notes.stream().filter(SYNTHETIC.asPredicate()).toList())
                .put("figures", figures)
                .put("panels", panels)
                .put("notes", notes);
    }
}
