/**
 * Solves symmetric linear systems. Not API.
 *
 * <p>{@code Cholesky} factors a matrix that stays as it is, to solve for many right-hand sides.
 */
@NullMarked
package io.sunfleet.geometry.internal.algebra;

import org.jspecify.annotations.NullMarked;
