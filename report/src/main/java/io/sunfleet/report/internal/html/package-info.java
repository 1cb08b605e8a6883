/**
 * Turns what a page shows into one HTML file. A {@link Page} collects headline figures, panels and notes. Each panel is
 * a {@link PageNode}, which becomes a JSON object. {@link PageTemplate} puts that JSON into the template beside the
 * style and the scripts, which draw it in the browser.
 */
@NullMarked
package io.sunfleet.report.internal.html;

import org.jspecify.annotations.NullMarked;
