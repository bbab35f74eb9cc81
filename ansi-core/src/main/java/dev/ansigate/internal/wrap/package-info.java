/** Wraps a paragraph between words, under a hanging indent. */
@NullMarked
package dev.ansigate.internal.wrap;

import org.jspecify.annotations.NullMarked;
