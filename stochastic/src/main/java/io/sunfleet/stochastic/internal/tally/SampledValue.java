package io.sunfleet.stochastic.internal.tally;

/**
 * A figure found by sampling.
 *
 * @param value the estimate
 * @param standardError its uncertainty for want of more samples; NaN after one
 */
public record SampledValue(double value, double standardError) {}
