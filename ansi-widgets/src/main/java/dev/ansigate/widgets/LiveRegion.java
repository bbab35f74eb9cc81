package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.widgets.internal.live.LiveScreen;
import dev.ansigate.widgets.internal.live.RegionContent;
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
    private final RegionContent region;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Null where nothing is animated. */
    private final @Nullable LiveScreen screen;

    private LiveRegion(AnsiConsole console, Widget first) {
        this.widget = Objects.requireNonNull(first, "widget");
        this.region = new RegionContent(console, () -> widget, () -> clearsOnClose);
        this.screen = console.ansi().capabilities().isInteractive() ? LiveScreen.join(region) : null;
        if (screen != null) {
            screen.refresh();
        }
    }

    /** Regions that are open on one console at the same time stand one below the other. */
    public static LiveRegion start(AnsiConsole console, Widget widget) {
        return new LiveRegion(console, widget);
    }

    /** Replaces the widget, from the next redraw on. */
    public void update(Widget next) {
        widget = Objects.requireNonNull(next, "widget");
    }

    /** Closing will leave nothing behind, and print nothing into a pipe. */
    public LiveRegion clearOnClose() {
        clearsOnClose = true;
        return this;
    }

    /**
     * Takes all regions off this terminal and shows the cursor while the work runs, as a child process that inherits the
     * terminal needs it. They come back below what it has written. Calls may nest.
     */
    public <T extends @Nullable Object, E extends Exception> T stepAside(Work<T, E> work) throws E {
        Runnable resume = LiveScreen.suspend(region.console());
        try {
            return work.call();
        } finally {
            resume.run();
        }
    }

    /** The same for work without a result. */
    public <E extends Exception> void stepAside(Work.Action<E> work) throws E {
        stepAside(() -> {
            work.run();
            return true;
        });
    }

    /** Leaves the last state as ordinary output, and restores the cursor and the streams. A second call does nothing. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        if (screen == null) {
            region.console().print(region.lastState());
        } else {
            screen.leave(region);
        }
    }
}
