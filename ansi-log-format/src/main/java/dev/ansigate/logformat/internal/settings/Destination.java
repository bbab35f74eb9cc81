package dev.ansigate.logformat.internal.settings;

/** Where an appender's text ends up. */
public enum Destination {
    STDOUT,
    STDERR,
    FILE,
    /** Any other stream, and text that must suit several destinations. */
    OTHER;

    public boolean isConsole() {
        return this == STDOUT || this == STDERR;
    }
}
