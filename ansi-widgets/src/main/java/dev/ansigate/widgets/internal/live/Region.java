package dev.ansigate.widgets.internal.live;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.widgets.internal.layout.Paragraph;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One widget on a console, which may be replaced at any time. */
public final class Region {
    private final AnsiConsole console;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile Widget widget;
    private volatile boolean clears;
    private volatile @Nullable LiveScreen screen;

    private Region(AnsiConsole console, Widget widget) {
        this.console = console;
        this.widget = Objects.requireNonNull(widget, "widget");
    }

    public static Region start(AnsiConsole console, Widget widget) {
        Region region = new Region(console, widget);
        if (console.ansi().capabilities().isInteractive()) {
            LiveScreen joined = LiveScreen.join(console, region);
            region.screen = joined;
            if (joined != null) {
                joined.refresh();
            }
        }
        return region;
    }

    public void update(Widget next) {
        widget = Objects.requireNonNull(next, "widget");
    }

    public void clearOnClose() {
        clears = true;
    }

    /** Returns what brings the regions back. */
    public Runnable stepAside() {
        return stepAside(console);
    }

    /** The same for whatever regions there are on a console's terminal. */
    public static Runnable stepAside(AnsiConsole console) {
        return LiveScreen.stepAside(console);
    }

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
            return ansi.render(Paragraph.of("The widget failed: " + e), width)
                    .lines()
                    .toList();
        }
    }

    String lastState() {
        if (clears) {
            return "";
        }
        Optional<TerminalSize> size = console.ansi().capabilities().size();
        String text = size.isPresent()
                ? String.join(System.lineSeparator(), lines(Painter.usableWidth(size.get())))
                : console.ansi().render(widget);
        return text.isEmpty() ? "" : text + System.lineSeparator();
    }
}
