package dev.ansigate.internal.terminal;

import java.util.Optional;

/** Knows what stdout and stderr lead to. That is the operating system, or Gradle where its pipes are in between. */
interface OutputSource {
    OutputDevice.Kind kindOf(Descriptor output);

    /** Empty if the terminal has none, or this source cannot tell. */
    Optional<OutputDevice.Size> size(Descriptor output);

    /** Whether the size of every window is known. If so, a terminal without one is no window that a person looks at. */
    boolean canReportSize();
}
