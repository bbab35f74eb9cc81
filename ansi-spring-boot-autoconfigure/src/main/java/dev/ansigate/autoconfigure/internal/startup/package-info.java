/** Decides the gate at start-up, and hands it to the logs and to Boot. */
@NullMarked
package dev.ansigate.autoconfigure.internal.startup;

import org.jspecify.annotations.NullMarked;
