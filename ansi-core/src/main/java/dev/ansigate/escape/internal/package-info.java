/** Writes the numbers and payloads inside sequences. */
@NullMarked
package dev.ansigate.escape.internal;

import org.jspecify.annotations.NullMarked;
