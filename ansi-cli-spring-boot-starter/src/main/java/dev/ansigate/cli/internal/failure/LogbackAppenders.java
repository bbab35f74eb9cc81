package dev.ansigate.cli.internal.failure;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.FilterReply;
import dev.ansigate.logback.internal.appender.Appenders;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What the report of a failure needs of Logback's appenders. Load this class only if Logback is present. */
final class LogbackAppenders {

    private LogbackAppenders() {}

    /** Gives an error to the appenders that a log call would reach, less those that lead to a console. */
    static void logToNonConsoleAppenders(Class<?> source, String message, Throwable failure) {
        if (!(LoggerFactory.getLogger(source) instanceof Logger logger)) {
            return;
        }
        LoggerContext context = logger.getLoggerContext();
        FilterReply reply = context.getTurboFilterList()
                .getTurboFilterChainDecision(null, logger, Level.ERROR, message, null, failure);
        if (reply == FilterReply.DENY
                || (reply == FilterReply.NEUTRAL && !Level.ERROR.isGreaterOrEqual(logger.getEffectiveLevel()))) {
            return;
        }
        LoggingEvent event =
                new LoggingEvent(LogbackAppenders.class.getName(), logger, Level.ERROR, message, failure, null);
        for (Logger each = logger; each != null; each = each.isAdditive() ? parentOf(each) : null) {
            each.iteratorForAppenders().forEachRemaining(appender -> {
                if (Appenders.behind(List.of(appender)).stream().noneMatch(ConsoleAppender.class::isInstance)) {
                    appender.doAppend(event);
                }
            });
        }
    }

    private static @Nullable Logger parentOf(Logger logger) {
        String name = logger.getName();
        return name.equals(Logger.ROOT_LOGGER_NAME)
                ? null
                : logger.getLoggerContext()
                        .getLogger(
                                name.contains(".")
                                        ? name.substring(0, name.lastIndexOf('.'))
                                        : Logger.ROOT_LOGGER_NAME);
    }
}
