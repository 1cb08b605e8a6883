/**
 * Puts a run's results into a folder together or not at all, in place of the last run's.
 *
 * <p>{@link Results} collects the files. Under the {@link FolderLock} they are written into a {@link Draft}, with a
 * {@link Manifest} for each folder. A {@link Replacement} then works out which files are the last run's, from its
 * manifest or as {@link UnlistedResults}, and which must stay. It gives a list of renames, which the draft makes.
 */
@NullMarked
package io.sunfleet.examples.launcher.results;

import org.jspecify.annotations.NullMarked;
