/**
 * Joins shadows to circuits.
 *
 * <p>An {@link Exposure} says what light falls on an array's plane in one step. A {@link ShadedArray} casts the shadows
 * of its {@link ShadedScene} under that sun, works out the light on each cell, and has the circuit solved for its
 * power.
 */
@NullMarked
package io.sunfleet.pvmodel.internal.shading;

import org.jspecify.annotations.NullMarked;
