package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.appender.LogbackConsole;
import dev.ansigate.logback.internal.appender.WidthRefreshing;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logformat.internal.console.CompactDecision;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import java.util.Objects;

/** Finds the {@link Console} of an appender, and registers it. */
public final class AppenderConsoles {
    private AppenderConsoles() {}

    /** Returns the appender's console. If AnsiGate does not format the appender, that console is never compact. */
    public static Console of(Appender<?> appender) {
        GatedConverter converter = LayoutInstaller.gatedConverterOf(appender);
        if (converter != null) {
            return converter.console();
        }
        Encoder<?> encoder = appender instanceof OutputStreamAppender<?> output ? output.getEncoder() : null;
        if (encoder instanceof SanitizingJsonEncoder json) {
            return json.console;
        }
        Object unknown =
                Objects.requireNonNullElse(Appenders.layoutOf(appender), Objects.requireNonNullElse(encoder, appender));
        return new Console(
                LineTarget.directlyTo(encoder == null ? Destination.OTHER : Appenders.destinationOf(appender)),
                Settings.none(),
                () -> unknown.getClass().getName() + " may hide something");
    }

    /**
     * Registers the appender, if it is a console appender. This method takes no lock and starts no process, so it is
     * safe in a log call.
     */
    static void register(Appender<?> appender) {
        if (appender instanceof ConsoleAppender) {
            LogbackConsole.register(appender, AppenderConsoles::of);
        }
    }

    /**
     * Starts to measure the terminal if the console is compact. If compact lines were asked for but are refused, prints
     * the reason for the person at the console, once for each Logback configuration.
     */
    static void activate(Appender<?> appender, LoggerContext context) {
        CompactDecision decision = of(appender).decision();
        if (decision.isCompact()) {
            WidthRefreshing.start(context);
        }
        decision.announce(
                Objects.requireNonNullElse(appender.getName(), "a console"),
                Appenders.destinationOf(appender),
                line -> {
                    boolean isNew = context.getObject(line) == null;
                    context.putObject(line, decision.refusal());
                    return isNew;
                });
    }
}
