package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.line.GatedLine;
import dev.ansigate.logback.internal.pattern.LogbackFields;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogbackVersion;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What AnsiGate does to one appender, and why.
 *
 * @param treatment {@code formatted}, {@code made harmless} or {@code untouched}
 */
public record AppenderReport(String name, String destination, String treatment, String reason) {

    private static final String FORMATTED = "formatted";
    private static final String HARMLESS = "made harmless";
    private static final String UNTOUCHED = "untouched";

    /** One for each appender that the context has now. */
    public static List<AppenderReport> of(LoggerContext context) {
        Adoption.adoptAll(context);
        return Appenders.in(context).stream().map(AppenderReport::of).toList();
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
        if (output.getEncoder() instanceof SanitizingJsonEncoder) {
            return report(appender, HARMLESS, "the strings in Boot's structured format are cleaned");
        }
        Layout<?> layout = Appenders.layoutOf(appender);
        if (layout instanceof AnsiPatternLayout || output.getEncoder() instanceof ConsoleEncoder) {
            return report(appender, FORMATTED, "it has AnsiGate's " + (layout == null ? "encoder" : "layout"));
        }
        return layout instanceof PatternLayout pattern
                ? of(output, pattern)
                : report(
                        appender,
                        UNTOUCHED,
                        (layout != null ? layout : output.getEncoder())
                                        .getClass()
                                        .getName() + " has no pattern layout");
    }

    private static AppenderReport of(OutputStreamAppender<?> appender, PatternLayout layout) {
        if (!(LogbackFields.head(layout) instanceof GatedLine line)) {
            return report(
                    appender,
                    UNTOUCHED,
                    LogbackFields.areOpen()
                            ? "its layout has not started, or could not be adopted"
                            : "the package ch.qos.logback.core.pattern is not open to AnsiGate");
        }
        if (!Adoption.isStock(appender)) {
            Object own = layout.getClass() == PatternLayout.class ? appender.getEncoder() : layout;
            return report(
                    appender,
                    HARMLESS,
                    own.getClass().getName() + " is a subclass, whose own logic gets the pattern's harmless text");
        }
        return line.isTakenApart()
                ? report(appender, FORMATTED, "it has a stock pattern layout")
                : report(appender, HARMLESS, "a post-processor's converter works on the whole line");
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
