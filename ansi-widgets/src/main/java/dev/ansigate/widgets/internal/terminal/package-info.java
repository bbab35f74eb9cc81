/** Asks the operating system for what only a real terminal has: echo and job control. */
@NullMarked
package dev.ansigate.widgets.internal.terminal;

import org.jspecify.annotations.NullMarked;
