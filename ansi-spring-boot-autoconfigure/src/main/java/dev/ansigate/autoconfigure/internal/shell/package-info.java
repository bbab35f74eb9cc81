/** Makes Spring Shell and picocli follow the gate. */
@NullMarked
package dev.ansigate.autoconfigure.internal.shell;

import org.jspecify.annotations.NullMarked;
