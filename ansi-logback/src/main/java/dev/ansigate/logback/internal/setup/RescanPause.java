package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Makes other threads wait while a changed configuration is read. Logback drops their events in that time, and
 * adoption would make it longer. The wait is bounded, as the configuration may need a thread that is logging.
 */
final class RescanPause extends TurboFilter {

    private static final long LONGEST_NANOS = 1_000_000_000;

    private final LoggerContext owner;
    private final Thread configuring = Thread.currentThread();
    private final long startTime = System.nanoTime();
    private final CountDownLatch over = new CountDownLatch(1);

    RescanPause(LoggerContext owner) {
        this.owner = owner;
    }

    @Override
    public void start() {
        super.start();
        owner.getTurboFilterList().add(0, this);
    }

    @Override
    public void stop() {
        over.countDown();
        super.stop();
    }

    void end() {
        stop();
        owner.getTurboFilterList().remove(this);
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            @Nullable Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable throwable) {
        try {
            if (!configuring.equals(Thread.currentThread())
                    && !over.await(LONGEST_NANOS - (System.nanoTime() - startTime), TimeUnit.NANOSECONDS)) {
                end();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return FilterReply.NEUTRAL;
    }
}
