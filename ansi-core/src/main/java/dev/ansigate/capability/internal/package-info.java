/** The parts of the gate that AnsiGate's other modules share, which are not API. */
@NullMarked
package dev.ansigate.capability.internal;

import org.jspecify.annotations.NullMarked;
