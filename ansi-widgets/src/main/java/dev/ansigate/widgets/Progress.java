package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import dev.ansigate.widgets.internal.live.RefreshTimer;
import dev.ansigate.widgets.internal.progress.CountingIterator;
import dev.ansigate.widgets.internal.progress.ParallelRun;
import dev.ansigate.widgets.internal.progress.ProgressBars;
import dev.ansigate.widgets.internal.progress.ProgressLines;
import dev.ansigate.widgets.internal.progress.TaskState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Bars and spinners for one or more tasks, in a {@link LiveRegion}. Where the stream is not interactive, each task
 * prints a few plain lines instead. Thread-safe.
 *
 * <pre>{@code
 * try (Progress progress = Progress.start(console)) {
 *     for (Path file : progress.track("Importing", files)) {
 *         load(file);
 *     }
 * }
 * }</pre>
 */
public final class Progress implements Widget, AutoCloseable {
    private final List<ProgressTask> tasks = Collections.synchronizedList(new ArrayList<>());
    private final Widget bars = new ProgressBars(this::shownStates);
    private volatile boolean hidesFinished;
    private volatile @Nullable LiveRegion region;
    private volatile Runnable onClose = () -> {};

    private Progress() {}

    /** Starts to draw, on a daemon thread, until it is closed. Give it {@code console.err()} to keep stdout clean. */
    public static Progress start(AnsiConsole console) {
        Progress progress = new Progress();
        if (console.ansi().capabilities().isInteractive()) {
            LiveRegion live = LiveRegion.start(console, progress);
            progress.region = live;
            progress.onClose = live::close;
        } else {
            ProgressLines lines = new ProgressLines(console, progress::states);
            RefreshTimer timer = new RefreshTimer();
            timer.start(lines::report);
            progress.onClose = () -> {
                timer.stop();
                lines.reportAndClose();
            };
        }
        return progress;
    }

    /**
     * Creates a display that does not draw itself. Put it into a {@link LiveRegion} together with other widgets, and
     * call {@code clearOnClose} and {@code stepAside} on that region, since they have no effect on this display.
     *
     * @since 0.2.0
     */
    public static Progress widget() {
        return new Progress();
    }

    /**
     * Runs the work on this thread under a spinner, which ends as a tick or, if the work throws, as a cross.
     *
     * @since 0.2.0
     */
    public static <T extends @Nullable Object, E extends Exception> T spin(
            AnsiConsole console, String label, Work<T, E> work) throws E {
        try (Progress progress = start(console)) {
            ProgressTask task = progress.spinner(label);
            try {
                T result = work.call();
                task.finish();
                return result;
            } catch (Exception | Error e) {
                task.fail();
                throw e;
            }
        }
    }

    /**
     * As {@link #spin(AnsiConsole, String, Work)}, for work without a result.
     *
     * @since 0.2.0
     */
    public static <E extends Exception> void spin(AnsiConsole console, String label, Work.Action<E> work) throws E {
        spin(console, label, () -> {
            work.run();
            return true;
        });
    }

    /**
     * From now on, tasks that are done are not drawn. Those that have failed stay.
     *
     * @since 0.2.0
     */
    public Progress hideFinished() {
        hidesFinished = true;
        return this;
    }

    /**
     * Makes {@link #close()} erase the bars from a terminal. Lines that were printed into a pipe stay.
     *
     * @since 0.2.0
     */
    public Progress clearOnClose() {
        LiveRegion live = region;
        if (live != null) {
            live.clearOnClose();
        }
        return this;
    }

    /** Adds a bar that counts up to the total, or a spinner if the total is -1. */
    public ProgressTask task(String label, long total) {
        return add(new ProgressTask(label, TaskState.Unit.STEPS, System::nanoTime).setTotal(total));
    }

    /** Adds a bar that counts bytes and shows them as kB, MB and so on, or a spinner if the total is -1. */
    public ProgressTask bytes(String label, long total) {
        return add(new ProgressTask(label, TaskState.Unit.BYTES, System::nanoTime).setTotal(total));
    }

    /** Adds a task whose total is not known. It spins until it is finished, or given a total. */
    public ProgressTask spinner(String label) {
        return add(new ProgressTask(label, TaskState.Unit.STEPS, System::nanoTime));
    }

    /**
     * Adds a task, and wraps the items for one pass of a loop that advances it. An item counts once the loop asks for
     * the next; a collection's size is the total. For work in parallel, or a task that shows a failure, use
     * {@link #map}.
     */
    public <T> Iterable<T> track(String label, Iterable<T> items) {
        ProgressTask task = items instanceof Collection<T> collection ? task(label, collection.size()) : spinner(label);
        return () -> new CountingIterator<>(items.iterator(), task::advance, task::finish);
    }

    /**
     * As {@link #map(String, Collection, Executor, Work.OnItem)}, on one new thread for each processor.
     *
     * @since 0.2.0
     */
    public <I, T extends @Nullable Object, E extends Exception> List<T> map(
            String label, Collection<I> items, Work.OnItem<I, T, E> work) throws E {
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            return map(label, items, threads, work);
        } finally {
            threads.shutdownNow();
        }
    }

    /**
     * Runs the work for each item on the executor, counts each as it ends, and returns the results in the items' order.
     * After a failure no more items start; the task is marked, and once the running ones have ended the first failure
     * is thrown, with later ones suppressed in it.
     *
     * @throws java.util.concurrent.CancellationException if this thread is interrupted while it waits
     * @since 0.2.0
     */
    @SuppressWarnings("unchecked") // The work can throw no other checked exception.
    public <I, T extends @Nullable Object, E extends Exception> List<T> map(
            String label, Collection<I> items, Executor executor, Work.OnItem<I, T, E> work) throws E {
        List<I> inputs = new ArrayList<>(items);
        Object[] results = new Object[inputs.size()];
        ProgressTask task = task(label, inputs.size());
        Throwable failure = ParallelRun.run(inputs.size(), executor, index -> {
            results[index] = work.call(inputs.get(index));
            task.advance();
        });
        if (failure == null) {
            return (List<T>) Collections.unmodifiableList(Arrays.asList(results));
        }
        task.fail();
        if (failure instanceof Error error) {
            throw error;
        }
        throw (E) failure;
    }

    /**
     * Hides the bars while the work runs. See {@link LiveRegion#stepAside(Work)}.
     *
     * @since 0.2.0
     */
    public <T extends @Nullable Object, E extends Exception> T stepAside(Work<T, E> work) throws E {
        LiveRegion live = region;
        return live == null ? work.call() : live.stepAside(work);
    }

    /**
     * As {@link #stepAside(Work)}, for work without a result.
     *
     * @since 0.2.0
     */
    public <E extends Exception> void stepAside(Work.Action<E> work) throws E {
        stepAside(() -> {
            work.run();
            return true;
        });
    }

    /**
     * {@inheritDoc}
     *
     * @since 0.2.0
     */
    @Override
    public Measurement measure(Ansi ansi) {
        return bars.measure(ansi);
    }

    /**
     * {@inheritDoc}
     *
     * @since 0.2.0
     */
    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return bars.render(ansi, width);
    }

    /**
     * The widget as plain text.
     *
     * @since 0.3.0
     */
    @Override
    public String toString() {
        return WidgetLines.plainText(this);
    }

    /** Leaves the tasks' last state on the screen, and restores the cursor and the streams. */
    @Override
    public void close() {
        List.copyOf(tasks).forEach(ProgressTask::stop);
        onClose.run();
    }

    private ProgressTask add(ProgressTask task) {
        tasks.add(task);
        return task;
    }

    private List<TaskState> states() {
        return List.copyOf(tasks).stream().map(ProgressTask::state).toList();
    }

    private List<TaskState> shownStates() {
        return states().stream()
                .filter(task -> !hidesFinished || task.phase() != TaskState.Phase.DONE)
                .toList();
    }
}
