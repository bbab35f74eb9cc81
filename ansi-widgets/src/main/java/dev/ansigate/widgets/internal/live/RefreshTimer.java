package dev.ansigate.widgets.internal.live;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs an action ten times a second on a daemon thread. */
public final class RefreshTimer {

    public static final int PERIOD_MILLIS = 100;

    private final CountDownLatch stopped = new CountDownLatch(1);

    public void start(Runnable action) {
        Thread thread = new Thread(() -> repeat(action), "ansigate-live");
        thread.setDaemon(true);
        thread.start();
    }

    /** Does not wait: the action may be about to take a lock that the caller holds. */
    public void stop() {
        stopped.countDown();
    }

    private void repeat(Runnable action) {
        try {
            while (!stopped.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                action.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
