/** Reads the answers to questions. */
@NullMarked
package dev.ansigate.widgets.internal.input;

import org.jspecify.annotations.NullMarked;
