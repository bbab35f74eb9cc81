/**
 * Tables, panels, trees, progress, live regions and questions. Wherever content is an {@code Object}, see
 * {@link dev.ansigate.widgets.Text#of}.
 */
@NullMarked
package dev.ansigate.widgets;

import org.jspecify.annotations.NullMarked;
