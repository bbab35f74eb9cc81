package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.TerminalSize;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    private final AnsiConsole console;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile Widget widget;
    private volatile @Nullable LiveScreen screen;

    private LiveRegion(AnsiConsole console, Widget widget) {
        this.console = console;
        this.widget = Objects.requireNonNull(widget, "widget");
    }

    /** Regions that are open on one console at the same time stand one below the other. */
    public static LiveRegion start(AnsiConsole console, Widget widget) {
        LiveRegion region = new LiveRegion(console, widget);
        if (console.ansi().capabilities().isInteractive()) {
            LiveScreen joined = LiveScreen.join(console, region);
            region.screen = joined;
            if (joined != null) {
                joined.refresh();
            }
        }
        return region;
    }

    /** Replaces the widget, from the next redraw on. */
    public void update(Widget next) {
        widget = Objects.requireNonNull(next, "widget");
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        LiveScreen joined = screen;
        if (joined == null) {
            console.print(lastState());
        } else {
            joined.leave(this);
        }
    }

    /** A widget that fails must not take the redrawing, or the restoring of the terminal, with it. */
    List<String> lines(int width) {
        Ansi ansi = console.ansi();
        try {
            return ansi.render(widget, width).lines().toList();
        } catch (RuntimeException e) {
            return ansi.render(Text.of("The widget failed: " + e), width)
                    .lines()
                    .toList();
        }
    }

    String lastState() {
        Optional<TerminalSize> size = console.ansi().capabilities().size();
        String text = size.isPresent()
                ? String.join(System.lineSeparator(), lines(Painter.usableWidth(size.get())))
                : console.ansi().render(widget);
        return text.isEmpty() ? "" : text + System.lineSeparator();
    }
}
