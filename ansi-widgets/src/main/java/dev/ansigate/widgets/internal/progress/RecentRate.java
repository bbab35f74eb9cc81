package dev.ansigate.widgets.internal.progress;

import java.util.ArrayDeque;
import java.util.Deque;

/** The pace of a task over its last few seconds of work. It learns only from the counts that it is shown. */
public final class RecentRate {
    private static final long WINDOW_NANOS = 5_000_000_000L;
    private static final long LEAST_GAP_NANOS = 50_000_000;

    /** A slow task needs a few steps to go by, however old they are. */
    private static final int LEAST_SAMPLES = 4;

    private record Sample(long nanos, long count) {}

    private final Deque<Sample> changes = new ArrayDeque<>();

    /** Steps a second. Until the count has been seen to change twice, that is the average since the start. */
    public synchronized double at(long nanos, long count) {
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
        // The usual wait for the next step is no slowing down. A longer one is.
        long waited = Math.max(span, nanos - first.nanos() - span / (changes.size() - 1));
        return (changes.getLast().count() - first.count()) * 1e9 / waited;
    }
}
