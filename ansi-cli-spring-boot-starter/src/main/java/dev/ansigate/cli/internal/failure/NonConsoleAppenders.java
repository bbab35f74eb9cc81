package dev.ansigate.cli.internal.failure;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.AppenderAttachable;
import org.slf4j.LoggerFactory;

/** Gives log files the stack trace that the console is spared. Load this class only if Logback is present. */
final class NonConsoleAppenders {

    private NonConsoleAppenders() {}

    /** Hands an event to each appender of the root logger that does not lead to a console. */
    static void logError(Class<?> source, String message, Throwable failure) {
        if (LoggerFactory.getLogger(source) instanceof Logger logger && logger.isErrorEnabled()) {
            LoggingEvent event =
                    new LoggingEvent(NonConsoleAppenders.class.getName(), logger, Level.ERROR, message, failure, null);
            Logger root = logger.getLoggerContext().getLogger(Logger.ROOT_LOGGER_NAME);
            root.iteratorForAppenders().forEachRemaining(appender -> {
                if (!leadsToConsole(appender)) {
                    appender.doAppend(event);
                }
            });
        }
    }

    private static boolean leadsToConsole(Appender<?> appender) {
        if (appender instanceof AppenderAttachable<?> wrapper) {
            for (var wrapped = wrapper.iteratorForAppenders(); wrapped.hasNext(); ) {
                if (leadsToConsole(wrapped.next())) {
                    return true;
                }
            }
        }
        return appender instanceof ConsoleAppender;
    }
}
