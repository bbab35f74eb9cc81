/** Turns styled text into escape sequences. */
@NullMarked
package dev.ansigate.internal.render;

import org.jspecify.annotations.NullMarked;
