/**
 * Reads wind turbines' power curves.
 *
 * <p>{@link CurveFile} tells the layout. {@link CurveColumns}, {@link CurveRows}, {@link SamTurbines} or
 * {@link WaspTurbine} then gives a {@link ListedCurve} in the file's own terms. {@link CurveHeadings} tells what a
 * column holds, and {@link CurveChoice} picks one curve of several. {@link CurveRepair} puts its points in order, and
 * {@link CurveScale} settles its units and rating.
 */
@NullMarked
package io.sunfleet.io.internal.curve;

import org.jspecify.annotations.NullMarked;
