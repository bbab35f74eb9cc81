/** The {@code AnsiLayout} element, and the conversion of Log4j2's events to those of the console. */
@NullMarked
package dev.ansigate.log4j2.internal.layout;

import org.jspecify.annotations.NullMarked;
