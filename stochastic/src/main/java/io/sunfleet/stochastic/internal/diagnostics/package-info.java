/**
 * The statistics behind {@code Diagnostics}. A series is first checked and scaled to a {@link StandardisedSeries},
 * which keeps its gaps. {@link LagCorrelations}, {@link LjungBox}, {@link DickeyFuller} and {@link Periodogram} each
 * take one, and return plain numbers or a {@code HypothesisTest}.
 */
@NullMarked
package io.sunfleet.stochastic.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
