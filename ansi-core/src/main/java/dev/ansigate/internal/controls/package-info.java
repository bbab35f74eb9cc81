/** Says which characters a terminal acts on, and how each is escaped as text. */
@NullMarked
package dev.ansigate.internal.controls;

import org.jspecify.annotations.NullMarked;
