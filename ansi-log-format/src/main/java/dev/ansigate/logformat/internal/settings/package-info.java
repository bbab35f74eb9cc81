/** The {@code app.ansi.logging} settings, their process-wide holder, and the widths of the terminals. */
@NullMarked
package dev.ansigate.logformat.internal.settings;

import org.jspecify.annotations.NullMarked;
