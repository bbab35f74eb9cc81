package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.notice.WaitNotice;
import dev.ansigate.logformat.internal.settings.DaemonThreads;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs the thread that samples the stacks of watched work. It needs no hook in the application. The thread starts with the
 * first work, and is parked for as long as there is none.
 */
public final class StackSampler implements AutoCloseable {
    private static final long CLOSE_MILLIS = 200;

    private final NoticePublisher notices;
    private final Waits waits;
    private final Thread thread = DaemonThreads.create("ansigate-waits", this::run);
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean idle;
    private volatile boolean closed;

    /** The threshold is the time at one place after which work gets a notice. */
    public StackSampler(NoticePublisher notices, Duration threshold) {
        this.notices = notices;
        this.waits = new Waits(threshold);
    }

    /** Watches the work until the result is ended. Returns null if no console would show a notice. It never waits. */
    public @Nullable Watch watch(WatchedWork work) {
        if (closed || !notices.hasReader()) {
            return null;
        }
        Watch watch = waits.watch(work);
        if (!started.get() && !started.getAndSet(true)) {
            thread.start();
        } else if (idle) {
            LockSupport.unpark(thread);
        }
        return watch;
    }

    private void run() {
        long lastTick = System.nanoTime();
        while (!closed) {
            if (waits.isEmpty()) {
                awaitWork();
                waits.skip(System.nanoTime() - lastTick);
                lastTick = System.nanoTime();
            }
            long next = System.nanoTime() + Waits.TICK_NANOS;
            while (next - System.nanoTime() > 0 && !closed) {
                LockSupport.parkNanos(next - System.nanoTime());
                // An application may interrupt threads that are not its own, and an interrupted thread cannot park.
                Thread.interrupted();
            }
            long now = System.nanoTime();
            tick(now - lastTick);
            lastTick = now;
        }
    }

    /** It returns at the first wake-up, even if that work has ended, so that a stream of fast requests wakes the thread only once a tick. */
    private void awaitWork() {
        idle = true;
        if (waits.isEmpty() && !closed) {
            LockSupport.park();
        }
        idle = false;
    }

    private void tick(long elapsedNanos) {
        try {
            CodePlaces code = closed ? null : notices.places();
            if (code != null) {
                for (WaitNotice notice : waits.tick(elapsedNanos, code)) {
                    notices.publish(hiddenKeys -> notice);
                }
            }
        } catch (RuntimeException | LinkageError e) {
            ObserverProblems.report(e);
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
