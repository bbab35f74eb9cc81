/** Prints the banner through the gate. */
@NullMarked
package dev.ansigate.autoconfigure.internal.banner;

import org.jspecify.annotations.NullMarked;
