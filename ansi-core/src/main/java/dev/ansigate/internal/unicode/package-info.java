/** Splits text into grapheme clusters, and measures them in cells. */
@NullMarked
package dev.ansigate.internal.unicode;

import org.jspecify.annotations.NullMarked;
