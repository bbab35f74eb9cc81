package dev.ansigate.log4j2.internal.install;

import static dev.ansigate.logformat.internal.console.AppenderReport.FORMATTED;
import static dev.ansigate.logformat.internal.console.AppenderReport.UNTOUCHED;

import dev.ansigate.log4j2.internal.layout.AnsiLayout;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.console.CompactDecision;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractOutputStreamAppender;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.appender.FileManager;
import org.apache.logging.log4j.core.config.Configuration;

/** Says what AnsiGate does to each of Log4j2's appenders, and what it knows of them. */
public final class Log4j2Reports {

    private Log4j2Reports() {}

    /** Returns a report for each appender of the context's current configuration, ordered by name. */
    public static List<AppenderReport> of(LoggerContext context) {
        Configuration configuration = context.getConfiguration();
        return configuration.getAppenders().values().stream()
                .sorted(Comparator.comparing(Appender::getName))
                .map(appender -> of(appender, configuration))
                .toList();
    }

    /** Whether a console that is in use may mask secrets, which a message that is printed past it would show. */
    public static boolean consoleMayMask(LoggerContext context) {
        return Log4j2Console.attachedIn(context.getConfiguration()).stream().anyMatch(Log4j2Console::mayMask);
    }

    private static AppenderReport of(Appender appender, Configuration configuration) {
        if (ActiveSettings.isOff()) {
            return report(appender, UNTOUCHED, "app.ansi.enabled=false");
        }
        boolean wrappedByUser = appender.getLayout() instanceof AnsiLayout layout && !layout.isInserted();
        if (!(appender instanceof ConsoleAppender console)) {
            return wrappedByUser
                    ? report(appender, FORMATTED, "<AnsiLayout> removes the colours of its layout")
                    : report(appender, UNTOUCHED, "it is no console");
        }
        CompactDecision decision = new Log4j2Console(console, configuration).decision();
        String origin = wrappedByUser
                ? "it has <AnsiLayout>"
                : BootDefaultsFactory.isBootsDefault(configuration)
                        ? "it is Spring Boot's default console"
                        : "it is a Log4j2 console";
        return report(
                appender, wrappedByUser || decision.isCompact() ? FORMATTED : UNTOUCHED, origin + decision.note());
    }

    private static AppenderReport report(Appender appender, String treatment, String reason) {
        String destination = appender.getClass().getName();
        if (appender instanceof ConsoleAppender console) {
            destination = AnsiLayout.destinationOf(console).name().toLowerCase(Locale.ROOT);
        } else if (appender instanceof AbstractOutputStreamAppender<?> output
                && output.getManager() instanceof FileManager file) {
            destination = "file " + file.getFileName();
        }
        return new AppenderReport(appender.getName(), destination, treatment, reason);
    }
}
