package dev.ansigate.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;

/** The plumbing of a console, for a live region to take over. */
public record Channel(Streams streams, StandardStream stream, Capabilities stdout, Capabilities stderr) {

    public Capabilities capabilities(StandardStream of) {
        return of == StandardStream.STDOUT ? stdout : stderr;
    }
}
