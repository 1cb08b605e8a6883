package io.sunfleet.stochastic.internal.turbine;

/**
 * What a turbine's wake depends on.
 *
 * @param diameterM the rotor's diameter in metres
 * @param thrustCoefficient its thrust coefficient by wind speed
 */
public record Rotor(double diameterM, SpeedTable thrustCoefficient) {}
