/** Turns a Spring Boot application into a command-line tool. It has no API of its own. */
@NullMarked
package dev.ansigate.cli;

import org.jspecify.annotations.NullMarked;
