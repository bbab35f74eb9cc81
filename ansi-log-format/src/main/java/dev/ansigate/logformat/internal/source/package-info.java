/** Finds the source of the code that runs, in the project's folder. */
@NullMarked
package dev.ansigate.logformat.internal.source;

import org.jspecify.annotations.NullMarked;
