/** Reads the switch that turns AnsiGate off. */
@NullMarked
package dev.ansigate.capability.internal;

import org.jspecify.annotations.NullMarked;
