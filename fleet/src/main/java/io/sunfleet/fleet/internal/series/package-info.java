/**
 * Cuts and joins the series that a forecaster is given. {@link Splices} joins those whose grids run on in step, a
 * {@link Refinement} cuts intervals into shorter ones, and {@link LoneReadings} holds back readings that lie far from
 * the rest.
 */
@NullMarked
package io.sunfleet.fleet.internal.series;

import org.jspecify.annotations.NullMarked;
