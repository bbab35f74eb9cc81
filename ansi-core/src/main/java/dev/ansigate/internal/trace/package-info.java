/** Styles stack traces. */
@NullMarked
package dev.ansigate.internal.trace;

import org.jspecify.annotations.NullMarked;
