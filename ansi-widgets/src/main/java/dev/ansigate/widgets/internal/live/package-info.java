/** Draws live regions at the bottom of the terminal. */
@NullMarked
package dev.ansigate.widgets.internal.live;

import org.jspecify.annotations.NullMarked;
