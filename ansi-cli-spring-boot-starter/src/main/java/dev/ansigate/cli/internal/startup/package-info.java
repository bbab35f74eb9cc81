/** The defaults of a command-line tool: a quiet start, and logs on stderr. */
@NullMarked
package dev.ansigate.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
