/**
 * Brings the weather's air to the modules, for the public models of their temperature.
 *
 * <p>{@link WindProfile} gives the factor by which a chain multiplies each wind speed before it enters a block.
 */
@NullMarked
package io.sunfleet.pvmodel.internal.thermal;

import org.jspecify.annotations.NullMarked;
