/** Reads markup templates as styled text. */
@NullMarked
package dev.ansigate.internal.markup;

import org.jspecify.annotations.NullMarked;
