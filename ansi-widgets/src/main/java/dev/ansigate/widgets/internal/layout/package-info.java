/** Wraps, cuts and frames the content of widgets. */
@NullMarked
package dev.ansigate.widgets.internal.layout;

import org.jspecify.annotations.NullMarked;
