/** A small web shop that shows the development console. */
@NullMarked
package dev.ansigate.sample;

import org.jspecify.annotations.NullMarked;
