package dev.ansigate.widgets.internal.progress;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates a task's rate over its last few seconds. It samples the count when it is asked, so advancing a task costs
 * nothing.
 */
public final class RecentRate {
    private static final long WINDOW_NANOS = 5_000_000_000L;
    private static final long LEAST_GAP_NANOS = 50_000_000;

    /** A slow task needs a few steps to go by, however old they are. */
    private static final int LEAST_SAMPLES = 4;

    private record Sample(long nanos, long count) {}

    private final Deque<Sample> changes = new ArrayDeque<>();

    /** Steps a second. Until the count has been seen to change twice, that is the average since the start. */
    public synchronized double perSecond(long nanos, long count) {
        Sample last = changes.peekLast();
        if (last != null && count < last.count()) {
            changes.clear();
            last = null;
        }
        if (last == null ? count > 0 : count > last.count() && nanos - last.nanos() >= LEAST_GAP_NANOS) {
            changes.addLast(new Sample(nanos, count));
            while (changes.size() > LEAST_SAMPLES && nanos - changes.getFirst().nanos() > WINDOW_NANOS) {
                changes.removeFirst();
            }
        }
        if (changes.size() < 2) {
            return nanos == 0 ? 0 : count * 1e9 / nanos;
        }
        Sample first = changes.getFirst();
        long span = changes.getLast().nanos() - first.nanos();
        // Time since the last step lowers the rate only once it exceeds the average time between steps.
        long waited = Math.max(span, nanos - first.nanos() - span / (changes.size() - 1));
        return (changes.getLast().count() - first.count()) * 1e9 / waited;
    }
}
