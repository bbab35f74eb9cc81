/** Immutable builders of escape sequences. Each yields the empty string while the gate is shut. */
@NullMarked
package dev.ansigate.escape;

import org.jspecify.annotations.NullMarked;
