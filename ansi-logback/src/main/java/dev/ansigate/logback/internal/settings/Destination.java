package dev.ansigate.logback.internal.settings;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import java.util.Collection;

/** Where an appender's text ends up. */
public enum Destination {
    STDOUT,
    STDERR,
    FILE,
    /** Any other stream, and text that must suit several destinations. */
    OTHER;

    public static Destination of(Appender<?> appender) {
        if (appender instanceof ConsoleAppender<?> console) {
            try {
                return "System.err".equals(console.getTarget()) ? STDERR : STDOUT;
            } catch (RuntimeException fromAUsersOverride) {
                return OTHER;
            }
        }
        return appender instanceof FileAppender ? FILE : OTHER;
    }

    /** What suits all of the appenders. */
    public static Destination ofAll(Collection<? extends Appender<?>> appenders) {
        Destination common = null;
        for (Appender<?> appender : appenders) {
            common = common == null || common == of(appender) ? of(appender) : OTHER;
        }
        return common == null ? OTHER : common;
    }

    public boolean isConsole() {
        return this == STDOUT || this == STDERR;
    }
}
