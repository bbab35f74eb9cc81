package dev.ansigate.widgets;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs an action ten times a second on a daemon thread. */
final class Ticker {

    static final int PERIOD_MILLIS = 100;

    private final Runnable action;
    private final CountDownLatch stopped = new CountDownLatch(1);

    Ticker(Runnable action) {
        this.action = action;
    }

    void start() {
        Thread thread = new Thread(this::run, "ansigate-live");
        thread.setDaemon(true);
        thread.start();
    }

    /** Does not wait: the action may be about to take a lock that the caller holds. */
    void stop() {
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
