/** Finds where escape sequences start and end in a string. */
@NullMarked
package dev.ansigate.internal.scan;

import org.jspecify.annotations.NullMarked;
