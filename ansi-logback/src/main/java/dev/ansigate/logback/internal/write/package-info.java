/** The last step from a pattern to a line: writes each event's text, sanitized and styled. */
@NullMarked
package dev.ansigate.logback.internal.write;

import org.jspecify.annotations.NullMarked;
