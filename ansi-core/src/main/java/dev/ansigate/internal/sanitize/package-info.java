/** Sanitizes text that cannot be trusted, and counts what was done to its sequences. */
@NullMarked
package dev.ansigate.internal.sanitize;

import org.jspecify.annotations.NullMarked;
