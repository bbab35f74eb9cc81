/** The second step from a pattern to a line: tells styles from values among the converters, and finds possible masks. */
@NullMarked
package dev.ansigate.logback.internal.analyze;

import org.jspecify.annotations.NullMarked;
