/** Reads a pattern, or the converters that Logback has made of it, as parts. */
@NullMarked
package dev.ansigate.logback.internal.pattern;

import org.jspecify.annotations.NullMarked;
