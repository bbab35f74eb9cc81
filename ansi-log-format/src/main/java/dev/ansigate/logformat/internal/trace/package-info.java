/** Styles stack traces, and shortens them. */
@NullMarked
package dev.ansigate.logformat.internal.trace;

import org.jspecify.annotations.NullMarked;
