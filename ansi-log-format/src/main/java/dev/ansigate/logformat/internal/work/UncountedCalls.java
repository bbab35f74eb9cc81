package dev.ansigate.logformat.internal.work;

/**
 * The HTTP calls of one application that belong to no known unit of work. Such a call may have been made for any unit that
 * was open at the time, by a pool or by a thread of {@code WebClient} that goes on with a chain of calls. The count of that
 * unit's calls is then only a lower bound.
 */
public final class UncountedCalls {
    private volatile long lastStartNanos = System.nanoTime();

    /** Records that such a call starts now. */
    public void started() {
        lastStartNanos = System.nanoTime();
    }

    /** Takes a value of {@link System#nanoTime}. */
    boolean anyStartedAfter(long nanos) {
        return lastStartNanos - nanos > 0;
    }
}
