/** Strips or downgrades the sequences in the output of other programs. */
@NullMarked
package dev.ansigate.internal.filter;

import org.jspecify.annotations.NullMarked;
