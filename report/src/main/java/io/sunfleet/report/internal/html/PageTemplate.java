package io.sunfleet.report.internal.html;

import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a page's data, style and scripts into the one template. */
public final class PageTemplate {
    /** Holds the template, and every file that its slots name. */
    private static final String FOLDER = "/io/sunfleet/report/";

    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w./]+)}}");

    private PageTemplate() {}

    /** Returns the HTML of a page. Slots are filled in one pass, so that text which looks like a slot stays text. */
    public static String fill(Page page) {
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(
                        slot.group(1).equals("data") ? page.toNode().toJson() : resource(slot.group(1))));
    }

    private static String resource(String name) {
        try (InputStream bytes = PageTemplate.class.getResourceAsStream(FOLDER + name)) {
            if (bytes == null) {
                throw new SunfleetException("the report jar lacks its resource " + name);
            }
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new SunfleetException("cannot read the report jar's resource " + name, e);
        }
    }
}
