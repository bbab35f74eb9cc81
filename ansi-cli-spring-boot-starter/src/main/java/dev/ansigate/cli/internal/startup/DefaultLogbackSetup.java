package dev.ansigate.cli.internal.startup;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.joran.spi.ConsoleTarget;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Changes Logback's set-up, unless that comes from a configuration file. Load this class only if Logback is present. */
final class DefaultLogbackSetup {

    /** The names that Boot and Logback's own fallback give to their console appenders. */
    private static final List<String> CONSOLE_NAMES = List.of("CONSOLE", "console");

    private DefaultLogbackSetup() {}

    static void moveConsoleToStderr() {
        Logger root = defaultRootLogger();
        for (String name : CONSOLE_NAMES) {
            if (root != null && root.getAppender(name) instanceof ConsoleAppender<?> console) {
                // A running appender does not look at its target again, and stopping it would stop its encoder.
                console.setTarget(ConsoleTarget.SystemErr.getName());
                console.setOutputStream(ConsoleTarget.SystemErr.getStream());
            }
        }
    }

    static void raiseRootLevelToWarn() {
        Logger root = defaultRootLogger();
        if (root != null && Level.INFO.equals(root.getLevel())) {
            root.setLevel(Level.WARN);
        }
    }

    /** Logback keeps the model of the file that it was configured from, also when Boot has read that ahead of time. */
    private static @Nullable Logger defaultRootLogger() {
        return LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                        && context.getObject(CoreConstants.SAFE_JORAN_CONFIGURATION) == null
                ? context.getLogger(Logger.ROOT_LOGGER_NAME)
                : null;
    }
}
