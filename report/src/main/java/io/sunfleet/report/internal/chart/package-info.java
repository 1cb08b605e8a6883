/**
 * Builds the panels of a page from series, places and numbers, with no knowledge of any study. {@link Panels} makes
 * curves, heat maps, tables and menus. {@link TimeChart} thins long series before it draws them against time. {@link
 * MapFrame} puts places and outlines on a map, and {@link FieldMap} draws a value at each of many points in such a
 * frame. {@link Captions} has the wording that they share. Each panel comes out as a {@code PageNode}.
 */
@NullMarked
package io.sunfleet.report.internal.chart;

import org.jspecify.annotations.NullMarked;
