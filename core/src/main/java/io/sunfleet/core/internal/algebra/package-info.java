/**
 * Solves symmetric linear systems. Not API.
 *
 * <p>{@code Cholesky} factors a system that stays as it is, to solve it for many right-hand sides. {@code SweptMatrix}
 * is for a system whose unknowns come and go, such as the stations of a network that is being placed or judged.
 * {@code BoundedQuadratic} uses it for least squares in which some unknowns may not be negative.
 */
@NullMarked
package io.sunfleet.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
