/** Styles stack traces, and shortens them. */
@NullMarked
package dev.ansigate.internal.trace;

import org.jspecify.annotations.NullMarked;
