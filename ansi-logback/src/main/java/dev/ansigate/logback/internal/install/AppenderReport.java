package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogbackVersion;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What AnsiGate does to one appender and why, or why it leaves it alone, as the diagnosis prints it.
 *
 * @param treatment {@code formatted}, {@code made harmless} or {@code untouched}
 */
public record AppenderReport(String name, String destination, String treatment, String reason) {

    private static final String FORMATTED = "formatted";
    private static final String SANITIZED = "made harmless";
    private static final String UNTOUCHED = "untouched";

    /** One for each appender that the context has now. */
    public static List<AppenderReport> of(LoggerContext context) {
        LayoutInstaller.installInAll(context);
        return Appenders.in(context).stream().map(AppenderReport::orFailure).toList();
    }

    private static AppenderReport orFailure(Appender<?> appender) {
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
            return report(appender, UNTOUCHED, "it only passes events on; each child is seen to at its first event");
        }
        if (!(appender instanceof OutputStreamAppender<?> output) || output.getEncoder() == null) {
            return report(
                    appender,
                    UNTOUCHED,
                    appender instanceof AppenderAttachable ? "it only passes events on" : "it has no encoder");
        }
        if (output.getEncoder() instanceof SanitizingJsonEncoder json) {
            if (json.isCompact()) {
                return report(appender, FORMATTED, "compact lines stand in for Boot's structured format");
            }
            return report(
                    appender,
                    SANITIZED,
                    "the strings in Boot's structured format are cleaned"
                            + compactLayoutNote(json.wantsCompact(), json.possibleMask()));
        }
        if (output.getEncoder() instanceof SharedEncoderWrapper console) {
            return report(
                    appender,
                    FORMATTED,
                    "it shares its encoder, and has AnsiGate's in front of it" + compactLayoutNote(console.line));
        }
        Layout<?> layout = Appenders.layoutOf(appender);
        if (layout instanceof AnsiPatternLayout) {
            GatedConverter line = LayoutInstaller.lineOf(appender);
            return line != null && line.target().seenByUserCode()
                    ? report(
                            appender,
                            SANITIZED,
                            "a subclass gets the harmless text of AnsiGate's layout" + compactLayoutNote(line))
                    : report(
                            appender,
                            FORMATTED,
                            "it has AnsiGate's layout" + (line == null ? "" : compactLayoutNote(line)));
        }
        return layout instanceof PatternLayout pattern
                ? of(output, pattern)
                : report(
                        appender,
                        UNTOUCHED,
                        (layout != null ? layout : output.getEncoder())
                                        .getClass()
                                        .getName() + " has no pattern layout"
                                + compactLayoutNote(
                                        ActiveSettings.get().wantsCompact(Destination.of(appender)),
                                        "it may hide something"));
    }

    private static String compactLayoutNote(GatedConverter line) {
        return line.wantsCompact() && line.looksLikeData()
                ? "; not compact, since a pattern with neither level, time nor logger may be writing data"
                : compactLayoutNote(line.wantsCompact(), line.possibleMask());
    }

    private static String compactLayoutNote(boolean wanted, @Nullable String mask) {
        return !wanted ? "" : mask == null ? "; its lines are compact" : "; not compact, since " + mask;
    }

    private static AppenderReport of(OutputStreamAppender<?> appender, PatternLayout layout) {
        if (!(LogbackReflection.head(layout) instanceof GatedConverter line)) {
            return report(
                    appender,
                    UNTOUCHED,
                    LogbackReflection.isAvailable()
                            ? "its layout has not started, or could not be adopted"
                            : "the package ch.qos.logback.core.pattern is not open to AnsiGate");
        }
        if (line.target().seenByUserCode()) {
            Object own = layout.getClass() != PatternLayout.class
                    ? layout
                    : !LayoutInstaller.hasLogbacksEncoder(appender)
                            ? appender.getEncoder()
                            : appender.getClass() == ConsoleAppender.class ? appender.getOutputStream() : appender;
            return report(
                    appender,
                    SANITIZED,
                    own.getClass().getName() + " is a subclass, whose own logic gets the pattern's harmless text"
                            + compactLayoutNote(line));
        }
        return line.isWrittenByParts()
                ? report(appender, FORMATTED, "it has a stock pattern layout" + compactLayoutNote(line))
                : report(
                        appender,
                        SANITIZED,
                        "a post-processor's converter works on the whole line" + compactLayoutNote(line));
    }

    private static AppenderReport report(Appender<?> appender, String treatment, String reason) {
        String destination = appender instanceof FileAppender<?> file
                ? "file " + file.getFile()
                : Destination.of(appender).isConsole()
                        ? Destination.of(appender).name().toLowerCase(Locale.ROOT)
                        : appender.getClass().getName();
        return new AppenderReport(
                Objects.requireNonNullElse(appender.getName(), "(unnamed)"), destination, treatment, reason);
    }
}
