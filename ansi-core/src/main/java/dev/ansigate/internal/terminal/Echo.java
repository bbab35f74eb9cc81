package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the echo of one terminal off for as long as a password or a live region needs that. All of them share one
 * shutdown hook, and one record of whether the echo was on, so they may end in any order.
 *
 * <p>It changes no other setting, and an echo that was off already stays off: another program may be using the terminal.
 */
final class Echo {
    /** Why the echo is off, which decides what a job does while it is in the background and must not run stty. */
    enum Purpose {
        /** The job stops until {@code fg}, as it would for reading. */
        PASSWORD,
        /** The job goes on, and leaves the terminal alone. */
        DRAWING
    }

    /** Ctrl-C and Ctrl-Z reach the shell that runs stty too. */
    private static final String IGNORE_KEYS = "trap '' INT TSTP; ";

    private final Function<String, @Nullable String> shell;
    private final OperatingSystem system;
    private final Host host;
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Purpose> purposes = new ArrayList<>();
    private Runnable removeHooks = () -> {};
    private boolean wasOn;
    private boolean exiting;

    /** The function runs a command with the terminal as its stdin, and returns as {@link Host#shell} does. */
    Echo(Function<String, @Nullable String> shell, OperatingSystem system, Host host) {
        this.shell = shell;
        this.system = system;
        this.host = host;
    }

    /** Turns echo off, also after Ctrl-Z and {@code fg}, until the result is run or the JVM exits. */
    Runnable turnOff(Purpose purpose) throws IOException {
        AtomicBoolean released = new AtomicBoolean();
        Runnable release = () -> {
            if (!released.getAndSet(true)) {
                locked(() -> release(purpose));
            }
        };
        lock.lock();
        try {
            if (purposes.isEmpty()) {
                addHooks();
            }
            purposes.add(purpose);
            if (!switchOff()) {
                release.run();
                throw new IOException("The terminal's echo cannot be turned off, since stty fails");
            }
            return release;
        } catch (IllegalStateException shuttingDown) {
            throw new IOException("The terminal's echo cannot be turned off while the JVM exits", shuttingDown);
        } finally {
            lock.unlock();
        }
    }

    private void release(Purpose purpose) {
        purposes.remove(purpose);
        if (purposes.isEmpty()) {
            switchOn();
            removeHooks.run();
        }
    }

    private void addHooks() {
        Thread onExit = new Thread(
                () -> locked(() -> {
                    exiting = true;
                    switchOn();
                }),
                "ansigate-echo");
        Runtime.getRuntime().addShutdownHook(onExit);
        Runnable removeListener = JobControl.onSuspend(this::beforeStop);
        removeHooks = () -> {
            removeListener.run();
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException shuttingDown) {
                // The hook finds nothing left to do.
            }
        };
    }

    /**
     * The user's shell waits for the leader of a job, but takes the terminal back at any moment once a wrapping script
     * has stopped; it then turns echo on itself. The lock's holder may be waiting for a process that Ctrl-Z has stopped.
     */
    private Runnable beforeStop() {
        if (lock.tryLock()) {
            try {
                if (system.recentProcessGroups().own() == host.pid()) {
                    switchOn();
                }
            } finally {
                lock.unlock();
            }
        }
        return () -> locked(this::switchOff);
    }

    /** Returns whether the echo is now off. */
    private boolean switchOff() {
        boolean background = !system.processGroups().isInForeground();
        if (exiting || purposes.isEmpty() || (background && !purposes.contains(Purpose.PASSWORD))) {
            return false;
        }
        // In the background stty would stop the job too, but only after reading the settings of the shell's line
        // editor.
        String before = shell.apply((background ? "kill -TTOU 0; " : "") + IGNORE_KEYS + "stty -a && stty -echo");
        wasOn |= before != null && !List.of(before.split("\\s+")).contains("-echo");
        return before != null;
    }

    /** Ctrl-C may still hit the shell before it ignores that key, so there is a second attempt. */
    private void switchOn() {
        for (int attempt = 0; attempt < 2 && wasOn && system.processGroups().isInForeground(); attempt++) {
            wasOn = shell.apply(IGNORE_KEYS + "stty echo") == null;
        }
    }

    private void locked(Runnable action) {
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }
}
