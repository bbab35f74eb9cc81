/** Works out the figures of tasks, and draws them as bars or lines. */
@NullMarked
package dev.ansigate.widgets.internal.progress;

import org.jspecify.annotations.NullMarked;
