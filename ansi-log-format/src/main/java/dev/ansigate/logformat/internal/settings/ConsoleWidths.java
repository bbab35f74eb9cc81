package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.internal.wrap.WordWrapper;
import java.util.List;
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

    /** The gates of stdout and stderr whose widths were measured last, or nothing before the first measurement. */
    private static volatile List<Capabilities> measured = List.of();

    private static volatile long lastRequest;
    private static volatile @Nullable Refresher refresher;

    private static final class Refresher implements Runnable {
        private final Thread thread = DaemonThreads.create("ansigate-width", this);
        private volatile boolean stopped;
        private volatile boolean requested;
        private final Runnable firstTask;

        Refresher(Runnable firstTask) {
            this.firstTask = firstTask;
        }

        void request() {
            requested = true;
            LockSupport.unpark(thread);
        }

        @Override
        public void run() {
            firstTask.run();
            while (!stopped && !thread.isInterrupted()) {
                if (requested) {
                    requested = false;
                    measure(ActiveSettings.get());
                } else {
                    LockSupport.park();
                }
            }
        }

        void stop() {
            stopped = true;
            LockSupport.unpark(thread);
        }
    }

    private ConsoleWidths() {}

    /** Returns the last known width, and never waits. */
    public static int of(Destination destination) {
        Refresher current = refresher;
        if (current != null && System.nanoTime() - lastRequest > LEAST_NANOS_BETWEEN_READINGS) {
            lastRequest = System.nanoTime();
            current.request();
        }
        return destination == Destination.STDERR ? stderr : stdout;
    }

    /**
     * Measures the terminals if that has not been done, and keeps their widths up to date. Never call it from a log call.
     *
     * @param firstTask what the thread does before it waits for requests
     * @return whether this call has started the thread, which the caller then has to stop when logging stops
     */
    public static synchronized boolean startRefreshing(Runnable firstTask) {
        if (ActiveSettings.isOff() || refresher != null) {
            return false;
        }
        LogSettings settings = ActiveSettings.get();
        if (!isMeasured(settings)) {
            measure(settings);
        }
        if (!mayBeResized(settings.stdout()) && !mayBeResized(settings.stderr())) {
            return false;
        }
        Refresher started = new Refresher(firstTask);
        started.thread.start();
        lastRequest = System.nanoTime();
        refresher = started;
        return true;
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
        return !measured.isEmpty();
    }

    /** Measures the streams, unless the thread already keeps the widths of these very gates up to date. */
    static void measureUnlessKnown(LogSettings settings) {
        if (refresher == null || !isMeasured(settings)) {
            measure(settings);
        }
    }

    private static boolean isMeasured(LogSettings settings) {
        return measured.equals(List.of(settings.stdout(), settings.stderr()));
    }

    /** Reads the widths of both streams. On a terminal this starts a process, so a log call must not call it. */
    private static void measure(LogSettings settings) {
        measured = List.of(settings.stdout(), settings.stderr());
        stdout = columnsOf(settings.stdout());
        stderr = columnsOf(settings.stderr());
    }

    private static boolean mayBeResized(Capabilities console) {
        return console.isTerminal() || (console.isWatched() && console.watchedRule() == GateRule.GRADLE_CLIENT);
    }

    /** Lines wrap only on a terminal or where a person reads them, and only if the width is known or set. */
    private static int columnsOf(Capabilities console) {
        return console.size().isPresent() || console.isWatched()
                ? console.width().orElse(WordWrapper.UNLIMITED)
                : WordWrapper.UNLIMITED;
    }
}
