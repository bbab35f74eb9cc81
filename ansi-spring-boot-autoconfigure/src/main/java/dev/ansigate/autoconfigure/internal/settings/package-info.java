/** Reads and checks the {@code app.ansi.*} properties. */
@NullMarked
package dev.ansigate.autoconfigure.internal.settings;

import org.jspecify.annotations.NullMarked;
