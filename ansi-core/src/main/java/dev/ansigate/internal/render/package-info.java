/** Turns styled text into escape sequences, and back. */
@NullMarked
package dev.ansigate.internal.render;

import org.jspecify.annotations.NullMarked;
