/**
 * Estimates a fleet from a sample of metered systems.
 *
 * <p>{@link ImpliedIrradiance} turns each metered system into an irradiance sensor, and {@link MeterUpscaling} makes of
 * those a weather source that an ordinary estimate can use.
 */
@NullMarked
package io.sunfleet.fleet.internal.upscaling;

import org.jspecify.annotations.NullMarked;
