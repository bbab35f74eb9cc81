package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.widgets.internal.live.RegionContent;
import dev.ansigate.widgets.internal.live.TerminalOwner;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Shows a widget at the bottom of the terminal, and draws it afresh ten times a second. Logs and whatever else goes
 * through {@code System.out} or {@code System.err} appear above it. Closing leaves its last state as ordinary output;
 * where the stream is not interactive, that is all it prints. Thread-safe.
 *
 * <pre>{@code
 * try (LiveRegion live = LiveRegion.start(console, Text.of("Connecting"))) {
 *     live.update(Table.of(nodes()));
 * }
 * }</pre>
 */
public final class LiveRegion implements AutoCloseable {

    private volatile Widget widget;
    private volatile boolean clearsOnClose;
    private final AnsiConsole console;
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Runnable end;

    private LiveRegion(AnsiConsole console, Widget first) {
        this.widget = Objects.requireNonNull(first, "widget");
        this.console = console;
        this.end = TerminalOwner.show(new RegionContent(console, () -> widget, () -> clearsOnClose));
    }

    /**
     * Starts to show the widget, until the region is closed. Regions that are open on one console at the same time
     * appear one below the other.
     */
    public static LiveRegion start(AnsiConsole console, Widget widget) {
        return new LiveRegion(console, widget);
    }

    /** Replaces the widget, from the next redraw on. */
    public void update(Widget next) {
        widget = Objects.requireNonNull(next, "widget");
    }

    /**
     * Makes {@link #close()} erase the region instead of leaving its last state. Nothing is then printed into a pipe.
     *
     * @since 0.2.0
     */
    public LiveRegion clearOnClose() {
        clearsOnClose = true;
        return this;
    }

    /**
     * Hides all live regions of this terminal and shows the cursor while the work runs. Use it around a child process
     * that inherits the terminal, or code that reads {@code System.in}. The regions come back below what was written
     * meanwhile. Calls may nest.
     *
     * @since 0.2.0
     */
    public <T extends @Nullable Object, E extends Exception> T stepAside(Work<T, E> work) throws E {
        Runnable resume = TerminalOwner.stepAside(console);
        try {
            return work.call();
        } finally {
            resume.run();
        }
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
     * Leaves the last state as ordinary output, and restores the cursor and the streams. A second call does nothing.
     */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            end.run();
        }
    }
}
