/** Immutable builders of escape sequences. They write no sequence if ANSI output is off. */
@NullMarked
package dev.ansigate.escape;

import org.jspecify.annotations.NullMarked;
