/** The third step from a pattern to a line: turns its parts into steps, for one level and one set of settings. */
@NullMarked
package dev.ansigate.logback.internal.compile;

import org.jspecify.annotations.NullMarked;
