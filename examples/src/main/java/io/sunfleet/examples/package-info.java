/** Sample inputs, short example programs and the launcher's main class; not published. */
@NullMarked
package io.sunfleet.examples;

import org.jspecify.annotations.NullMarked;
