/** Asks questions: the dialog in plain lines, and the service by which a line editor takes its place. */
@NullMarked
package dev.ansigate.widgets.internal.input;

import org.jspecify.annotations.NullMarked;
