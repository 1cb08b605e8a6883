/**
 * A made-up fleet and its weather, for the demo and for tests; not published.
 */
@NullMarked
package io.sunfleet.samples;

import org.jspecify.annotations.NullMarked;
