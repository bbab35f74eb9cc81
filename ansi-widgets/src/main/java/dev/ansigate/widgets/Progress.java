package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.internal.live.Ticker;
import dev.ansigate.widgets.internal.progress.CountingIterator;
import dev.ansigate.widgets.internal.progress.ProgressBars;
import dev.ansigate.widgets.internal.progress.ProgressLines;
import dev.ansigate.widgets.internal.progress.TaskState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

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
public final class Progress implements AutoCloseable {

    private final List<ProgressTask> tasks = Collections.synchronizedList(new ArrayList<>());
    private final Runnable ending;

    private Progress(AnsiConsole console) {
        if (console.ansi().capabilities().isInteractive()) {
            ending = LiveRegion.start(console, new ProgressBars(this::states))::close;
        } else {
            ProgressLines lines = new ProgressLines(console, this::states);
            Ticker ticker = new Ticker(() -> lines.report(false));
            ticker.start();
            ending = () -> {
                ticker.stop();
                lines.report(true);
            };
        }
    }

    /** Starts to draw, on a daemon thread, until it is closed. Give it {@code console.err()} to keep stdout clean. */
    public static Progress start(AnsiConsole console) {
        return new Progress(console);
    }

    /** A bar that counts up to the total. */
    public ProgressTask task(String label, long total) {
        return add(new ProgressTask(label, false, System::nanoTime).setTotal(total));
    }

    /** A bar that counts bytes. */
    public ProgressTask bytes(String label, long total) {
        return add(new ProgressTask(label, true, System::nanoTime).setTotal(total));
    }

    /** A task whose total is not known. It spins until it is finished, or given a total. */
    public ProgressTask spinner(String label) {
        return add(new ProgressTask(label, false, System::nanoTime));
    }

    /** The items, for one pass. An item counts once the loop asks for the next; a collection's size is the total. */
    public <T> Iterable<T> track(String label, Iterable<T> items) {
        ProgressTask task = items instanceof Collection<T> collection ? task(label, collection.size()) : spinner(label);
        return () -> new CountingIterator<>(items.iterator(), task::advance, task::finish);
    }

    /** Leaves each task's last state on the screen, and restores the cursor and the streams. */
    @Override
    public void close() {
        List.copyOf(tasks).forEach(ProgressTask::stop);
        ending.run();
    }

    private ProgressTask add(ProgressTask task) {
        tasks.add(task);
        return task;
    }

    private List<TaskState> states() {
        return List.copyOf(tasks).stream().map(ProgressTask::state).toList();
    }
}
