/** Puts the layout into Spring Boot's default configuration, registers the consoles, and reports on the appenders. */
@NullMarked
package dev.ansigate.log4j2.internal.install;

import org.jspecify.annotations.NullMarked;
