package io.sunfleet.stochastic.internal.turbine;

/** The foot of one turbine's tower, in metres east and north of any origin. */
public record TowerPosition(double eastM, double northM) {}
