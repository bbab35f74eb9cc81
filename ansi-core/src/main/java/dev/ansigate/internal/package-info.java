/** Reads the theme, and the other properties whose values are styles. */
@NullMarked
package dev.ansigate.internal;

import org.jspecify.annotations.NullMarked;
