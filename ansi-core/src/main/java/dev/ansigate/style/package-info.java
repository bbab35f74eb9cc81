/** Colours, styles, the style grammar and themes. Plain values that know nothing of escape sequences. */
@NullMarked
package dev.ansigate.style;

import org.jspecify.annotations.NullMarked;
