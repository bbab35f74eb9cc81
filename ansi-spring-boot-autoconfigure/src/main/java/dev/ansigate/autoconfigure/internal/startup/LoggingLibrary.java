package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.logformat.internal.console.AppenderReport;
import java.util.List;

/** Connects the application's life cycle to AnsiGate's adapter for one logging library. */
interface LoggingLibrary {

    /** Called each time an application has applied its settings, which happens first before logging starts. */
    default void settingsApplied() {}

    /** Called when {@code app.ansi.enabled} has changed. */
    default void switchedOnOrOff() {}

    /** Called before Spring Boot sets logging up. */
    default void beforeLoggingStarts() {}

    /** Sets up the appenders that the library has now. It is called several times while an application starts. */
    void installInAppenders();

    /** Called when the last application has ended. No thread of AnsiGate's may be left afterwards. */
    void afterLastApplication();

    /** Whether a console may mask secrets, which a message that is printed past it would show. */
    boolean consoleMayMask();

    /** Returns what AnsiGate does to each appender, or nothing if the application does not log through this library. */
    List<AppenderReport> reports();
}
