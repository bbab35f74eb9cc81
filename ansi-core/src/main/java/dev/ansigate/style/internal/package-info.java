/** Finds the known word closest to a misspelt one, for "did you mean" in error messages. */
@NullMarked
package dev.ansigate.style.internal;

import org.jspecify.annotations.NullMarked;
