/** The {@code app.ansi.logging.*} settings. */
@NullMarked
package dev.ansigate.logformat.internal.settings;

import org.jspecify.annotations.NullMarked;
