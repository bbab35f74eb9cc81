/** Gives escape sequences their effect on a grid of cells, as xterm does. */
@NullMarked
package dev.ansigate.test.internal;

import org.jspecify.annotations.NullMarked;
