package dev.ansigate.logback.internal.install;

import static dev.ansigate.logformat.internal.console.AppenderReport.FORMATTED;
import static dev.ansigate.logformat.internal.console.AppenderReport.SANITIZED;
import static dev.ansigate.logformat.internal.console.AppenderReport.UNTOUCHED;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Says, for the diagnosis, what AnsiGate does to each of Logback's appenders. */
public final class LogbackReports {

    private static final String PACKAGE_NOT_OPEN = "the package ch.qos.logback.core.pattern is not open to AnsiGate";

    private LogbackReports() {}

    /** Returns a report for each appender that the context has now. The appenders are only inspected, not changed. */
    public static List<AppenderReport> of(LoggerContext context) {

        return Appenders.in(context).stream()
                .map(LogbackReports::reportOrFailure)
                .toList();
    }

    private static AppenderReport reportOrFailure(Appender<?> appender) {
        try {
            return of(appender);
        } catch (RuntimeException | LinkageError e) {
            String type = appender.getClass().getName();
            return new AppenderReport(type, type, UNTOUCHED, "it cannot be inspected: " + e);
        }
    }

    private static AppenderReport of(Appender<?> appender) {
        if (ActiveSettings.isOff()) {
            return report(appender, UNTOUCHED, "app.ansi.enabled=false");
        }
        if (!LogbackVersion.isSupported()) {
            return report(appender, UNTOUCHED, "it takes Logback " + LogbackVersion.OLDEST + " or newer");
        }
        if (appender instanceof SiftingAppenderBase) {
            return report(
                    appender,
                    UNTOUCHED,
                    LogbackReflection.isAvailable()
                            ? "it only passes events on; each child is set up at its first event"
                            : "its new children are left alone, since " + PACKAGE_NOT_OPEN);
        }
        if (!(appender instanceof OutputStreamAppender<?> output) || output.getEncoder() == null) {
            return report(
                    appender,
                    UNTOUCHED,
                    appender instanceof AppenderAttachable ? "it only passes events on" : "it has no encoder");
        }
        if (output.getEncoder() instanceof SanitizingJsonEncoder json) {
            if (json.console.decision().isCompact()) {
                return report(appender, FORMATTED, "compact lines stand in for Boot's structured format");
            }
            return report(
                    appender,
                    SANITIZED,
                    "the strings in Boot's structured format are cleaned"
                            + AppenderConsoles.of(appender).decision().note());
        }

        Layout<?> layout = Appenders.layoutOf(appender);
        GatedConverter converter = LayoutInstaller.gatedConverterOf(appender);
        if (converter != null) {
            return of(output, converter);
        }
        if (layout instanceof PatternLayout pattern) {
            return report(
                    appender,
                    UNTOUCHED,
                    LogbackReflection.isAvailable()
                            ? "its layout is set up at its first event, unless AnsiGate could not be installed in it"
                            : (EncoderReplacement.hasOwnWords(pattern)
                                            ? "its layout has conversion words of its own, and "
                                            : "")
                                    + PACKAGE_NOT_OPEN);
        }

        String type = (layout != null ? layout : output.getEncoder()).getClass().getName();
        return report(
                appender,
                UNTOUCHED,
                type + " has no pattern layout"
                        + AppenderConsoles.of(appender).decision().note());
    }

    private static AppenderReport of(OutputStreamAppender<?> appender, GatedConverter converter) {
        Layout<?> layout = Appenders.layoutOf(appender);
        String note = AppenderConsoles.of(appender).decision().note();
        if (converter.target().seenByUserCode()) {
            return report(
                    appender,
                    SANITIZED,
                    Appenders.usersClassIn(appender)
                            + " is a subclass, whose own logic gets the pattern's sanitized text" + note);
        }
        if (!converter.isWrittenByParts()) {
            return report(appender, SANITIZED, "a post-processor's converter works on the whole line" + note);
        }
        String has = layout == null
                ? "it shares its encoder, and has AnsiGate's in front of it"
                : layout instanceof AnsiPatternLayout ? "it has AnsiGate's layout" : "it has Logback's pattern layout";
        return report(appender, FORMATTED, has + note);
    }

    private static AppenderReport report(Appender<?> appender, String treatment, String reason) {
        String destination = appender instanceof FileAppender<?> file
                ? "file " + file.getFile()
                : Appenders.destinationOf(appender).isConsole()
                        ? Appenders.destinationOf(appender).name().toLowerCase(Locale.ROOT)
                        : appender.getClass().getName();
        boolean keepsAnsiOutput = !ActiveSettings.isOff()
                && LayoutInstaller.isUnformatted(appender)
                && ActiveSettings.get().stdout().shouldEmitAnsi();
        return new AppenderReport(
                Objects.requireNonNullElse(appender.getName(), "(unnamed)"),
                destination,
                treatment,
                reason
                        + (keepsAnsiOutput
                                ? "; AnsiOutput stays as Spring Boot has it, so that no colour is added here"
                                : ""));
    }
}
