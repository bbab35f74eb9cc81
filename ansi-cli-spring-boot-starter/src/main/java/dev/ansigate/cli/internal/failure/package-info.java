/** Reports a failed run in one message instead of a stack trace. */
@NullMarked
package dev.ansigate.cli.internal.failure;

import org.jspecify.annotations.NullMarked;
