/**
 * The first step from a pattern to a line: provides the pattern's converters, either those that Logback created or ones
 * built with AnsiGate's own parser.
 */
@NullMarked
package dev.ansigate.logback.internal.parse;

import org.jspecify.annotations.NullMarked;
