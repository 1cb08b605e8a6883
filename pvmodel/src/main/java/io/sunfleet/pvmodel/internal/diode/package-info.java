/**
 * Finds the parameters of the single-diode model. {@link DatasheetFit} turns a maker's figures into parameters at 1000
 * W/m² and 25 °C, and {@link DeSoto} translates those to any light and temperature. {@link RootBracket} guards Newton's
 * method wherever a diode's equation is then solved.
 */
@NullMarked
package io.sunfleet.pvmodel.internal.diode;

import org.jspecify.annotations.NullMarked;
