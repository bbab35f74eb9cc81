package dev.ansigate.capability;

/** The two output streams of a process. Each has its own {@link Capabilities}. */
public enum StandardStream {
    STDOUT,
    STDERR;

    /** Returns {@code stdout} or {@code stderr}. */
    public String label() {
        return this == STDOUT ? "stdout" : "stderr";
    }
}
