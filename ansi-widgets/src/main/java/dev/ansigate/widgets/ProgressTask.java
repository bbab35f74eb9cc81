package dev.ansigate.widgets;

import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.progress.RecentRate;
import dev.ansigate.widgets.internal.progress.TaskState;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;

/**
 * One line of a {@link Progress}. Any thread may advance it; that only adds to a counter, and never draws.
 *
 * <pre>{@code
 * ProgressTask download = progress.bytes("Downloading", length);
 * download.track(connection.getInputStream()).transferTo(file);
 * }</pre>
 */
public final class ProgressTask {

    private static final long RUNNING = -1;

    private final LongAdder completed = new LongAdder();
    private final AtomicLong nanosTaken = new AtomicLong(RUNNING);
    private final TaskState.Unit unit;
    private final LongSupplier clock;
    private final long startTime;
    private volatile StyledText label;
    private volatile long total = TaskState.UNKNOWN;
    private volatile boolean finished;
    private volatile boolean failed;
    private final RecentRate rate = new RecentRate();

    ProgressTask(String label, TaskState.Unit unit, LongSupplier clock) {
        this.label = Paragraph.styled(label);
        this.unit = unit;
        this.clock = clock;
        this.startTime = clock.getAsLong();
    }

    /** Counts one step. */
    public void advance() {
        completed.increment();
    }

    /**
     * Counts steps, or bytes.
     *
     * @throws IllegalArgumentException for a negative number
     */
    public void advance(long steps) {
        completed.add(requireNotNegative("The number of steps", steps));
    }

    /** The steps or bytes counted so far. */
    public long completed() {
        return completed.sum();
    }

    /**
     * Sets the count, for work that reports where it is.
     *
     * @throws IllegalArgumentException for a negative count
     * @since 0.2.0
     */
    public ProgressTask setCompleted(long value) {
        synchronized (completed) {
            completed.add(requireNotNegative("The count", value) - completed.sum());
        }
        resume();
        return this;
    }

    /** A task that had reached its total runs again, if it no longer has. */
    private void resume() {
        if (!finished && !failed && (total == TaskState.UNKNOWN || completed() < total)) {
            nanosTaken.set(RUNNING);
        }
    }

    /**
     * Turns a spinner into a bar; -1, as for an unknown content length, does the opposite.
     *
     * @throws IllegalArgumentException for less than -1
     */
    public ProgressTask setTotal(long value) {
        total = value == TaskState.UNKNOWN ? value : requireNotNegative("The total", value);
        resume();
        return this;
    }

    /** Changes the label. It is never parsed as markup. */
    public ProgressTask setLabel(String value) {
        label = Paragraph.styled(value);
        return this;
    }

    /** Marks the task as done. Reaching the total does that too. */
    public void finish() {
        finished = true;
        stop();
    }

    /**
     * Marks the task as failed. That cannot be undone.
     *
     * @since 0.2.0
     */
    public void fail() {
        failed = true;
        stop();
    }

    /** A stream that advances this task by each byte read or skipped. An error in reading fails the task. */
    public InputStream track(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read() throws IOException {
                int b = failTaskOnError(in::read);
                advance(b < 0 ? 0 : 1);
                return b;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = failTaskOnError(() -> in.read(buffer, offset, length));
                advance(Math.max(0, count));
                return count;
            }

            private int failTaskOnError(Work<Integer, IOException> reading) throws IOException {
                try {
                    return reading.call();
                } catch (IOException e) {
                    fail();
                    throw e;
                }
            }

            @Override
            public long skip(long wanted) throws IOException {
                long count = in.skip(wanted);
                advance(Math.max(0, count));
                return count;
            }

            /** What is read again would count again. */
            @Override
            public boolean markSupported() {
                return false;
            }
        };
    }

    void stop() {
        nanosTaken.compareAndSet(RUNNING, clock.getAsLong() - startTime);
    }

    TaskState state() {
        long count = completed();
        long goal = total;
        boolean done = finished || (goal != TaskState.UNKNOWN && count >= goal);
        if (done) {
            stop();
        }
        long taken = nanosTaken.get();
        long nanos = taken == RUNNING ? clock.getAsLong() - startTime : taken;
        TaskState.Phase phase = failed
                ? TaskState.Phase.FAILED
                : done ? TaskState.Phase.DONE : taken == RUNNING ? TaskState.Phase.RUNNING : TaskState.Phase.STOPPED;
        return new TaskState(label, count, goal, unit, nanos, rate.perSecond(nanos, count), phase);
    }

    private static long requireNotNegative(String what, long value) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " must be 0 or more, not " + value);
        }
        return value;
    }
}
