/**
 * Estimates a fleet from a sample of metered systems.
 *
 * <p>{@link MeterUpscaling} leads through the steps. Known yields over those of a {@link UsualYear} give the {@link
 * YieldFactors} of systems and sites. {@link ImpliedIrradiance} turns each system into a {@link Sensor}. The {@link
 * NeighbourCheck} compares their {@link SystemDays}, and sets aside odd systems and {@link Shortfalls}. {@link
 * SampleWeather} spreads what remains as a {@link CloudField}, over any other weather, for an ordinary estimate to use.
 */
@NullMarked
package io.sunfleet.fleet.internal.upscaling;

import org.jspecify.annotations.NullMarked;
