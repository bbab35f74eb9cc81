package dev.ansigate.logback.internal.appender;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.joran.spi.ConsoleTarget;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.console.Consoles;
import dev.ansigate.logformat.internal.console.InstalledConsole;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adapts a Logback console appender to the {@link Consoles} registry. */
public final class LogbackConsole implements InstalledConsole {
    private final ConsoleAppender<?> appender;
    private final Function<Appender<?>, @Nullable Console> currentConsole;

    /**
     * The root logger if the appender was attached to it at registration, otherwise null. Applications silence a
     * console by detaching it from the root logger, so {@link #console} checks that it is still attached.
     */
    private final @Nullable Logger root;

    private LogbackConsole(ConsoleAppender<?> appender, Function<Appender<?>, @Nullable Console> currentConsole) {
        this.appender = appender;
        this.currentConsole = currentConsole;
        Logger top = appender.getContext() instanceof LoggerContext context
                ? context.getLogger(Logger.ROOT_LOGGER_NAME)
                : null;
        this.root = top != null && isAttachedTo(top) ? top : null;
    }

    /**
     * Registers the appender with {@link Consoles}, if it is a console appender whose bytes pass through no user's
     * subclass or stream.
     *
     * @param currentConsole finds the appender's console. It is called on every use, since application code may give
     *     the appender another encoder.
     */
    public static void register(Appender<?> appender, Function<Appender<?>, @Nullable Console> currentConsole) {
        if (appender instanceof ConsoleAppender<?> console && Appenders.writesBytesUnchanged(console)) {
            Consoles.register(new LogbackConsole(console, currentConsole));
        }
    }

    @Override
    public @Nullable Console console() {
        return appender.isStarted() && (root == null || isAttachedTo(root)) ? currentConsole.apply(appender) : null;
    }

    @SuppressWarnings("unchecked") // All appenders of a logger context take logging events.
    private boolean isAttachedTo(Logger logger) {
        return logger.isAttached((Appender<ILoggingEvent>) appender);
    }

    @Override
    public void write(byte[] text) throws IOException {
        // A reload may have stopped the appender since the text was queued. Its target is still the same stream.
        OutputStream stream = appender.getOutputStream();
        if (stream == null) {
            stream = ConsoleTarget.findByName(appender.getTarget()).getStream();
        }
        stream.write(text);
        stream.flush();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LogbackConsole console && appender.equals(console.appender);
    }

    @Override
    public int hashCode() {
        return appender.hashCode();
    }
}
