/**
 * Runs the models from weather to AC power over blocks of lit intervals.
 *
 * <p>{@link ChainParts} holds the models that a preset or a user chose, the user's wrapped by {@link CheckedParts}.
 * Each thread has a {@link ChainWorker}, which gathers one place's lit intervals into blocks, places the sun, and
 * passes each block through the parts once for every mount. An {@link OutputScaling} brings in ageing before the
 * inverter, and a calibration after it. {@link Fallbacks} counts where a default stood in for missing air temperature
 * or wind. A simulation runs one place many times, so it keeps what does not change between runs in a {@link
 * SolarYear}.
 */
@NullMarked
package io.sunfleet.fleet.internal.chain;

import org.jspecify.annotations.NullMarked;
