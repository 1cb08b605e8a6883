package io.sunfleet.report.internal.layout;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.report.internal.chart.Panels;
import io.sunfleet.report.internal.html.Page;
import io.sunfleet.report.internal.html.PageNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The page that links to other pages. */
public final class IndexPage {
    private final String title;
    private final List<PageNode> links;

    private IndexPage(String title, List<PageNode> links) {
        this.title = title;
        this.links = links;
    }

    /** Returns the index of files by name, in the map's order, and refuses a path that is not relative. */
    public static IndexPage of(String title, Map<String, Path> pages) {
        List<PageNode> links = new ArrayList<>();
        pages.forEach((name, file) -> {
            if (file.getRoot() != null) {
                throw new InvalidInputException(
                        "the path of '" + name + "' is " + file + " but must be relative to the index");
            }
            List<String> parts = new ArrayList<>();
            file.forEach(part -> parts.add(part.toString()));
            links.add(Panels.of("link", name, String.join("/", parts)).put("path", parts));
        });
        return new IndexPage(title, links);
    }

    /** Lays out a new page. */
    public Page layOut() {
        Page page = new Page(title, Text.count(links.size(), "report"));
        links.forEach(page::add);
        return page;
    }
}
