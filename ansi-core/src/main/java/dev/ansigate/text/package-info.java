/** Styled text, and operations on strings that hold escape sequences. */
@NullMarked
package dev.ansigate.text;

import org.jspecify.annotations.NullMarked;
