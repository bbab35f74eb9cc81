package dev.ansigate.logback.internal.settings;

import ch.qos.logback.core.Context;
import ch.qos.logback.core.spi.LifeCycle;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.compact.CompactLayout;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The widths of the terminals, for the compact layout. Asking a terminal starts a process, which a log call must not
 * do. So a log call uses the last known width, and at most once a second wakes a parked thread to ask again. The thread
 * exists only while a terminal gets compact lines.
 */
public final class ConsoleWidths {
    private static final long LEAST_NANOS_BETWEEN_READINGS = 1_000_000_000;

    private static volatile int stdout = CompactLayout.UNLIMITED;
    private static volatile int stderr = CompactLayout.UNLIMITED;
    private static volatile boolean measured;
    private static volatile long lastRequest;
    private static volatile @Nullable Refresher refresher;

    /** As a life-cycle component of the logger context, it is stopped when Logback stops or resets. */
    private static final class Refresher implements Runnable, LifeCycle {
        private final Thread thread = new Thread(null, this, "ansigate-width", 0, false);
        private volatile boolean started;
        private volatile boolean requested;

        @Override
        public void start() {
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

        @Override
        public void stop() {
            started = false;
            LockSupport.unpark(thread);
        }

        @Override
        public boolean isStarted() {
            return started;
        }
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
        if (ActiveSettings.isOff() || (current != null && current.isStarted())) {
            return;
        }
        LogSettings settings = ActiveSettings.get();
        measure(settings);
        if (context != null
                && (settings.stdout().isTerminal() || settings.stderr().isTerminal())) {
            current = new Refresher();
            current.start();
            context.register(current);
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
        return console.size().isPresent() ? console.width().orElse(CompactLayout.UNLIMITED) : CompactLayout.UNLIMITED;
    }
}
