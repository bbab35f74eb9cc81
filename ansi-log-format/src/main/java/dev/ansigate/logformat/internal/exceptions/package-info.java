/**
 * Reads frameworks' exceptions: the reason in their messages, the place that they name, and the frames that only pass a
 * call on. Regular expressions here must take linear time, since a message may hold what a client has sent.
 */
@NullMarked
package dev.ansigate.logformat.internal.exceptions;

import org.jspecify.annotations.NullMarked;
