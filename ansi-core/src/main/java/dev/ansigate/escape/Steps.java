package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;

/** The sequences that a builder has gathered. */
record Steps(boolean open, String sequence) {

    static Steps of(Capabilities capabilities) {
        return new Steps(capabilities.shouldEmitAnsi(), "");
    }

    Steps then(String next) {
        return open ? new Steps(true, sequence + next) : this;
    }
}
