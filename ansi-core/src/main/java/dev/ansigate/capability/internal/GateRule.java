package dev.ansigate.capability.internal;

/** The rule that has opened or shut a stream's gate, or has decided who reads the stream. Code branches on this, and never on the wording of a reason. */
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
    /** Linux shows where the Gradle command that has started the application writes. */
    GRADLE_CLIENT,
    /** Gradle has started the application, and nothing shows for certain where its output goes. */
    HIDDEN_BY_GRADLE,
    /** Whether the stream is a terminal. */
    DEVICE
}
