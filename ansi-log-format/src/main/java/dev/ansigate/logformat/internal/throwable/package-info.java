/** The one model of a failure, be it a {@code Throwable} or Logback's record of one. */
@NullMarked
package dev.ansigate.logformat.internal.throwable;

import org.jspecify.annotations.NullMarked;
