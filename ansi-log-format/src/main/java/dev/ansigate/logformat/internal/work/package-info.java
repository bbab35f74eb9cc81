/** A request or other unit of work, and what the compact console has printed while it ran. */
@NullMarked
package dev.ansigate.logformat.internal.work;

import org.jspecify.annotations.NullMarked;
