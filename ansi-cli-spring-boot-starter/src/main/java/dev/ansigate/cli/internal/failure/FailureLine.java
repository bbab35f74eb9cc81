package dev.ansigate.cli.internal.failure;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.startup.LoggingLibraries;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.text.StyledText;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** The one line by which a tool says that it has failed, and the place where the stack trace then goes. */
final class FailureLine {

    /** The message of the log event that Boot writes when no reporter takes a failure. */
    private static final String RUN_FAILED = "Application run failed";

    private static final boolean HAS_LOGBACK =
            ClassUtils.isPresent("ch.qos.logback.classic.Logger", FailureLine.class.getClassLoader());

    private FailureLine() {}

    /** The line is no log event, so a console's mask could not apply to it. */
    static boolean mayDefeatAMask() {
        return LoggingLibraries.consoleMayMask();
    }

    static void logTrace(Throwable failure) {
        LogFactory.getLog(SpringApplication.class).error(RUN_FAILED, failure);
    }

    /**
     * Logs the trace, to a console only in debug mode, and returns the line.
     *
     * @param debugSwitch what turns that mode on
     */
    static StyledText report(Throwable failure, String debugSwitch, Environment environment, Ansi stderr) {
        boolean debug = isDebug(environment);
        if (debug) {
            logTrace(failure);
        } else if (HAS_LOGBACK) {
            LogbackAppenders.logToNonConsoleAppenders(SpringApplication.class, RUN_FAILED, failure);
        }
        return stderr.text(
                "[error]error:[/] {}[muted]{}[/]",
                StyledText.of(FailureMessage.of(ThrowableSnapshot.of(failure).chain())),
                debug ? "" : "   (" + debugSwitch + " shows the trace)");
    }

    /** By the rule of Boot's own logging: any value but {@code false} counts. */
    private static boolean isDebug(Environment environment) {
        return Stream.of("debug", "trace")
                .anyMatch(name -> !environment.getProperty(name, "false").equals("false"));
    }
}
