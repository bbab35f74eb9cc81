/** Finds where the application is slow or stuck, by sampling the stacks of the threads that work for it. */
@NullMarked
package dev.ansigate.autoconfigure.internal.observe.waits;

import org.jspecify.annotations.NullMarked;
