/**
 * Reads JSON into objects that know where in the file they began.
 *
 * <p>{@link JsonObject} parses a document, and gives its members by name and type; a member that is absent or of the
 * wrong type is a fault with a line and a column. {@link SavedFormat} adds and checks the name and version that mark
 * the files which Sunfleet saves for itself.
 */
@NullMarked
package io.sunfleet.io.internal.json;

import org.jspecify.annotations.NullMarked;
