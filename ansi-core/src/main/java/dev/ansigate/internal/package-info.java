/** Reads the properties whose values are styles: the theme, and the user's rules for highlighting. */
@NullMarked
package dev.ansigate.internal;

import org.jspecify.annotations.NullMarked;
