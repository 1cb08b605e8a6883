/**
 * Reads a command's files, each with the options that belong to it.
 *
 * <p>{@link TableFlags} takes the options, each as a {@link FileOption} that may name its file. A command lists its
 * files in a {@link Reading}, which lets an option that names none fill in for the files that are silent. {@link
 * Advice} turns what the readers advise into flags.
 */
@NullMarked
package io.sunfleet.examples.launcher.input;

import org.jspecify.annotations.NullMarked;
