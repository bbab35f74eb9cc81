/** The first step from a pattern to a line: gives a pattern's converters, be they Logback's or built from our parser. */
@NullMarked
package dev.ansigate.logback.internal.parse;

import org.jspecify.annotations.NullMarked;
