package dev.ansigate.logback.internal.appender;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.Context;
import dev.ansigate.logformat.internal.console.ConsoleWarmUp;
import dev.ansigate.logformat.internal.settings.ConsoleWidths;
import org.jspecify.annotations.Nullable;

/**
 * Runs the thread that measures the terminal until Logback stops or resets. It is a context listener and not a
 * life-cycle component, since Logback has no way to remove such a component again.
 */
public final class WidthRefreshing implements LoggerContextListener {
    private static volatile @Nullable WidthRefreshing current;

    private final LoggerContext context;

    private WidthRefreshing(LoggerContext context) {
        this.context = context;
    }

    /**
     * Measures the terminal, and starts the thread that keeps its width up to date. Measuring may start a process, so
     * never call this method from a log call.
     */
    public static void start(@Nullable Context context) {
        if (!ConsoleWidths.startRefreshing(new ConsoleWarmUp())) {
            return;
        }
        if (context instanceof LoggerContext loggers) {
            WidthRefreshing listener = new WidthRefreshing(loggers);
            current = listener;
            loggers.addListener(listener);
        } else {
            ConsoleWidths.stopRefreshing(); // Nothing would end the thread, so the first measurement has to do.
        }
    }

    /** Ends the thread, and takes the listener out of a Logback that outlives the application. */
    public static void stop() {
        WidthRefreshing listener = current;
        current = null;
        if (listener != null) {
            ConsoleWidths.stopRefreshing();
            listener.context.removeListener(listener);
        }
    }

    @Override
    public void onReset(LoggerContext reset) {
        ConsoleWidths.stopRefreshing();
    }

    @Override
    public void onStop(LoggerContext stopped) {
        ConsoleWidths.stopRefreshing();
    }

    @Override
    public boolean isResetResistant() {
        return false;
    }

    @Override
    public void onStart(LoggerContext started) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}
}
