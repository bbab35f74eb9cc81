/** Writes a log line from the parts of its pattern. */
@NullMarked
package dev.ansigate.logback.internal.line;

import org.jspecify.annotations.NullMarked;
