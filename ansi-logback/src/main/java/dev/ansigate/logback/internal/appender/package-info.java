/** Finds and inspects Logback's appenders, and registers those that are consoles. */
@NullMarked
package dev.ansigate.logback.internal.appender;

import org.jspecify.annotations.NullMarked;
