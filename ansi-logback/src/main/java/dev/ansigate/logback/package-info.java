/**
 * A Logback layout and encoder that follow the console's colour support and know {@code %ansi}. Logback's own pattern
 * layouts do so too, without any set-up; name these only to set properties for one appender.
 */
@NullMarked
package dev.ansigate.logback;

import org.jspecify.annotations.NullMarked;
