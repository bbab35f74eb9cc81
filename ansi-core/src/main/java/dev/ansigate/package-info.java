/** The entry points: {@link dev.ansigate.Ansi} makes strings, and {@link dev.ansigate.AnsiConsole} prints them. */
@NullMarked
package dev.ansigate;

import org.jspecify.annotations.NullMarked;
