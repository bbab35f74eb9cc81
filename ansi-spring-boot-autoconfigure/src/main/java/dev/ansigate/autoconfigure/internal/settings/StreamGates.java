package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;

/** The gates of stdout and stderr under an application's properties. */
public record StreamGates(Capabilities stdout, Capabilities stderr) {
    /** Detects the gates of both streams. Detection examines the terminal, which may start a process. */
    public static StreamGates detect(AnsiProperties properties) {
        return new StreamGates(
                Capabilities.detect(StandardStream.STDOUT, properties.overrides()),
                Capabilities.detect(StandardStream.STDERR, properties.overrides()));
    }
}
