/**
 * The form in which a weather model is saved. Each part of the model writes its parameters as plain maps, lists,
 * strings and numbers with {@link ParameterTree#of}, and reads them back through a {@link ParameterTree}, which checks
 * their types and sizes. Turning that form into a file is left to the {@code io} module.
 */
@NullMarked
package io.sunfleet.stochastic.internal.saved;

import org.jspecify.annotations.NullMarked;
