package dev.ansigate.logback.internal.settings;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.compact.CompactLines;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The widths of the terminals, for the compact layout. Asking a terminal starts a process, which a log call must not, so
 * a daemon thread asks once a second. It rests while nothing is logged for long.
 */
public final class ConsoleWidths {
    private static final long PERIOD_NANOS = 1_000_000_000;
    private static final int PERIODS_BEFORE_REST = 600;

    private static volatile int stdout = CompactLines.UNLIMITED;
    private static volatile int stderr = CompactLines.UNLIMITED;
    private static volatile boolean used;
    private static volatile @Nullable Thread watcher;
    private static volatile @Nullable LogSettings followed;

    private ConsoleWidths() {}

    /** The last known width. It never waits. */
    public static int of(Destination destination) {
        if (!used) {
            used = true;
            LockSupport.unpark(watcher);
        }
        return destination == Destination.STDERR ? stderr : stdout;
    }

    /** For a quiet moment: asks the terminals of these settings now, and from now on. */
    static synchronized void follow(LogSettings settings) {
        followed = settings;
        ask(settings);
        if (watcher == null && (stdout != CompactLines.UNLIMITED || stderr != CompactLines.UNLIMITED)) {
            Thread thread = new Thread(null, ConsoleWidths::watch, "ansigate-width", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            watcher = thread;
            thread.start();
        }
    }

    static boolean areFollowed() {
        return followed != null;
    }

    private static void watch() {
        int idle = 0;
        while (!Thread.currentThread().isInterrupted()) {
            idle = used ? 0 : idle + 1;
            used = false;
            if (idle >= PERIODS_BEFORE_REST) {
                LockSupport.park();
            } else {
                sleep();
            }
            askAgain();
        }
    }

    private static void sleep() {
        try {
            TimeUnit.NANOSECONDS.sleep(PERIOD_NANOS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static synchronized void askAgain() {
        LogSettings settings = followed;
        if (settings != null && !ActiveSettings.isOff()) {
            ask(settings);
        }
    }

    private static void ask(LogSettings settings) {
        stdout = settings.stdout().size().map(TerminalSize::columns).orElse(CompactLines.UNLIMITED);
        stderr = settings.stderr().size().map(TerminalSize::columns).orElse(CompactLines.UNLIMITED);
    }
}
