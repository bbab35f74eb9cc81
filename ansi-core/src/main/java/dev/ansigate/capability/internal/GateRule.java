package dev.ansigate.capability.internal;

/** The rule that has opened or shut a stream's gate. Code branches on this, and never on the wording of a reason. */
public enum GateRule {
    /** The application has made its own {@code Capabilities}. */
    APPLICATION,
    /** The variable {@code NO_COLOR}. */
    NO_COLOR,
    /** The variable {@code TERM} names a terminal without colour. */
    TERM,
    /** Any other property or variable. The reason is its name and value. */
    SETTING,
    /** The stream is a Windows console that does not take escape sequences. */
    CLASSIC_WINDOWS_CONSOLE,
    /** Whether the stream is a terminal. */
    DEVICE
}
