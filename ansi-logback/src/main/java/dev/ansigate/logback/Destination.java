package dev.ansigate.logback;

/** Whose gate a layout follows. */
public enum Destination {
    /** That of the appender: stdout or stderr for a console appender, and plain for any other. */
    AUTO,
    STDOUT,
    STDERR,
    /** Never coloured. */
    PLAIN
}
