package dev.ansigate.logback.internal.settings;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.Context;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LogSettings;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The widths of the terminals, for the compact layout. Asking a terminal starts a process, which a log call must not
 * do. So a log call uses the last known width, and at most once a second wakes a parked thread to ask again. The thread
 * exists only while a terminal gets compact lines.
 */
public final class ConsoleWidths {
    private static final long LEAST_NANOS_BETWEEN_READINGS = 1_000_000_000;

    private static volatile int stdout = WordWrapper.UNLIMITED;
    private static volatile int stderr = WordWrapper.UNLIMITED;
    private static volatile boolean measured;
    private static volatile long lastRequest;
    private static volatile @Nullable Refresher refresher;

    /** It stops when Logback stops or resets. Unlike a life-cycle component, a listener can be taken out of the context again. */
    private static final class Refresher implements Runnable, LoggerContextListener {
        private final LoggerContext context;
        private final Thread thread = new Thread(null, this, "ansigate-width", 0, false);
        private volatile boolean started;
        private volatile boolean requested;

        Refresher(LoggerContext context) {
            this.context = context;
        }

        void start() {
            context.addListener(this);
            started = true;
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            thread.start();
        }

        void request() {
            requested = true;
            LockSupport.unpark(thread);
        }

        @Override
        public void run() {
            while (started && !thread.isInterrupted()) {
                if (requested) {
                    requested = false;
                    measure(ActiveSettings.get());
                } else {
                    LockSupport.park();
                }
            }
        }

        void stop() {
            started = false;
            LockSupport.unpark(thread);
        }

        @Override
        public void onReset(LoggerContext reset) {
            stop();
        }

        @Override
        public void onStop(LoggerContext stopped) {
            stop();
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

    private ConsoleWidths() {}

    /** The last known width. It never waits. */
    public static int of(Destination destination) {
        Refresher current = refresher;
        if (current != null && System.nanoTime() - lastRequest > LEAST_NANOS_BETWEEN_READINGS) {
            lastRequest = System.nanoTime();
            current.request();
        }
        return destination == Destination.STDERR ? stderr : stdout;
    }

    /** Measures now, and keeps the widths up to date until the context stops. Never call it from a log call. */
    public static synchronized void startRefreshing(@Nullable Context context) {
        Refresher current = refresher;
        if (ActiveSettings.isOff() || (current != null && current.started)) {
            return;
        }
        LogSettings settings = ActiveSettings.get();
        measure(settings);
        if (context instanceof LoggerContext loggers
                && (settings.stdout().isTerminal() || settings.stderr().isTerminal())) {
            current = new Refresher(loggers);
            current.start();
            lastRequest = System.nanoTime();
            refresher = current;
        }
    }

    /** Ends the thread. The last widths stay, for what is logged while the application shuts down. */
    public static synchronized void stopRefreshing() {
        Refresher current = refresher;
        refresher = null;
        if (current != null) {
            current.stop();
            current.context.removeListener(current);
        }
    }

    static boolean areMeasured() {
        return measured;
    }

    /** On a terminal this starts a process. */
    static void measure(LogSettings settings) {
        measured = true;
        stdout = columnsOf(settings.stdout());
        stderr = columnsOf(settings.stderr());
    }

    /** Lines wrap only on a terminal, and only if its width is known or set. */
    private static int columnsOf(Capabilities console) {
        return console.size().isPresent() ? console.width().orElse(WordWrapper.UNLIMITED) : WordWrapper.UNLIMITED;
    }
}
