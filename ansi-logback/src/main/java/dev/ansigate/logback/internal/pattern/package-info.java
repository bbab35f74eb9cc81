/** Compiles and runs log patterns. Not API: it may change in any release. */
@NullMarked
package dev.ansigate.logback.internal.pattern;

import org.jspecify.annotations.NullMarked;
