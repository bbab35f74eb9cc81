/** Carries a console's text to its streams. */
@NullMarked
package dev.ansigate.internal.stream;

import org.jspecify.annotations.NullMarked;
