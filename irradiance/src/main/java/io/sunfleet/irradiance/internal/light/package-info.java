/**
 * Prepares irradiance for the public models, and reads their results.
 *
 * <p>{@link GhiScreening} looks for mistakes in a place's GHI. {@link LongSteps} spreads a step of over an hour into
 * parts that each have one position of the sun. {@link LightInput} loads measured light into a block, and completes
 * what was not measured. After transposition, a {@link SunPositionLoss} may dim the block. {@link PlaneLight} gives the
 * beam, sky and ground light on a plane apart, for a study that shades each differently. {@link Twilight} keeps the
 * clear-sky index finite for all who divide by a clear sky.
 */
@NullMarked
package io.sunfleet.irradiance.internal.light;

import org.jspecify.annotations.NullMarked;
