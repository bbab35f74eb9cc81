/** Looks up and checks {@code app.ansi.*} properties, with or without Spring. */
@NullMarked
package dev.ansigate.internal.settings;

import org.jspecify.annotations.NullMarked;
