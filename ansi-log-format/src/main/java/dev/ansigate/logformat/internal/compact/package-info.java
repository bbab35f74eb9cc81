/** Lays a log event out as compact lines. */
@NullMarked
package dev.ansigate.logformat.internal.compact;

import org.jspecify.annotations.NullMarked;
