package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logformat.internal.settings.Destination;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whether one appender gets the compact layout, and why not.
 *
 * @param refusal why the layout is withheld although it is wanted, or null
 * @param remedy what the user can do about the refusal; null if it is no possible mask, and so needs no announcement
 */
public record CompactStatus(
        boolean wanted, @Nullable String refusal, @Nullable String remedy) {
    private static final String OVERRULE =
            "If the pattern hides nothing, set app.ansi.logging.pattern-hides-nothing=true.";
    private static final String NO_OVERRULE =
            "No property overrules this; give the console a plain pattern for development.";

    static CompactStatus of(Appender<?> appender) {
        GatedConverter converter = LayoutInstaller.gatedConverterOf(appender);
        if (converter != null && !converter.wantsCompact()) {
            return new CompactStatus(/* wanted= */ false, null, null);
        }
        if (converter != null) {
            return converter.looksLikeData()
                    ? new CompactStatus(
                            converter.wantsCompact(),
                            "a pattern with neither level, time nor logger may be writing data",
                            null)
                    : new CompactStatus(
                            converter.wantsCompact(),
                            reasonItMayMask(appender),
                            converter.isPatternAlone() ? OVERRULE : NO_OVERRULE);
        }
        Encoder<?> encoder = appender instanceof OutputStreamAppender<?> output ? output.getEncoder() : null;
        boolean wanted = encoder != null
                && ActiveSettings.get()
                        .wantsCompact(
                                Appenders.destinationOf(appender),
                                ActiveSettings.get().options());
        return new CompactStatus(wanted, wanted ? reasonItMayMask(appender) : null, NO_OVERRULE);
    }

    /** Why the appender may hide text that it is given, or null if it is known to hide nothing. */
    public static @Nullable String reasonItMayMask(Appender<?> appender) {
        GatedConverter converter = LayoutInstaller.gatedConverterOf(appender);
        if (appender instanceof OutputStreamAppender<?> output
                && (converter != null
                        ? converter.target().seenByUserCode()
                        : output.getEncoder() instanceof SanitizingJsonEncoder
                                && !Appenders.writesBytesUnchanged(output))) {
            return "the subclass " + Appenders.usersClassIn(output) + " may hide something";
        }
        if (converter != null) {
            return converter.reasonItMayMask();
        }
        Encoder<?> encoder = appender instanceof OutputStreamAppender<?> output ? output.getEncoder() : null;
        if (encoder instanceof SanitizingJsonEncoder json) {
            return json.reasonItMayMask();
        }
        Object unknown =
                Objects.requireNonNullElse(Appenders.layoutOf(appender), Objects.requireNonNullElse(encoder, appender));
        return unknown.getClass().getName() + " may hide something";
    }

    boolean isCompact() {
        return wanted && refusal == null;
    }

    /** The end of the appender's line in the diagnosis. */
    String note() {
        return !wanted ? "" : refusal == null ? "; its lines are compact" : "; not compact, since " + refusal;
    }

    /** Tells the person at the console, once for each configuration. It is no log event, so no file gets it. */
    void announceRefusal(Appender<?> console, LoggerContext context) {
        Destination destination = Appenders.destinationOf(console);
        String line = "AnsiGate: " + Objects.requireNonNullElse(console.getName(), "a console")
                + " is not compact, since " + refusal + ". " + remedy;
        if (wanted
                && refusal != null
                && remedy != null
                && !ActiveSettings.awaitsSpring()
                && ActiveSettings.get().capabilities(destination).isWatched()
                && context.getObject(line) == null) {
            context.putObject(line, refusal);
            (destination == Destination.STDERR ? System.err : System.out).println(Controls.escape(line));
        }
    }
}
