/**
 * Runs numbered tasks on several threads. An {@code Execution} makes a {@link Job} for each stage of a study, whose
 * threads claim its tasks in order.
 */
@NullMarked
package io.sunfleet.core.internal.parallel;

import org.jspecify.annotations.NullMarked;
