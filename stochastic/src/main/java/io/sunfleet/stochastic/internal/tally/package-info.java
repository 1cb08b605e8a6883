/**
 * Gathers the statistics of many simulated years in bounded memory.
 *
 * <p>Each run's hourly output goes into a {@link PortfolioTally}, which keeps a {@link RunningMean} of each yearly
 * figure, a {@link Histogram} of the hours and of their ramps, the {@link AnnualYields}, the moments of the {@link
 * WindSolarMix}, and a {@link SpellTally} for each level that is watched. Every tally can be merged with another of its
 * kind, so batches of runs are tallied in parallel and joined in a fixed order. Figures leave as a {@link
 * SampledValue}, with their standard error.
 */
@NullMarked
package io.sunfleet.stochastic.internal.tally;

import org.jspecify.annotations.NullMarked;
