/** Filters and sanitises text that brings sequences of its own. */
@NullMarked
package dev.ansigate.internal.filter;

import org.jspecify.annotations.NullMarked;
