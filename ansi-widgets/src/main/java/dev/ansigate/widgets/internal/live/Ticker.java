package dev.ansigate.widgets.internal.live;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs an action ten times a second on a daemon thread. */
public final class Ticker {

    public static final int PERIOD_MILLIS = 100;

    private final Runnable action;
    private final CountDownLatch stopped = new CountDownLatch(1);

    public Ticker(Runnable action) {
        this.action = action;
    }

    public void start() {
        Thread thread = new Thread(this::run, "ansigate-live");
        thread.setDaemon(true);
        thread.start();
    }

    /** Does not wait: the action may be about to take a lock that the caller holds. */
    public void stop() {
        stopped.countDown();
    }

    private void run() {
        try {
            while (!stopped.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                action.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
