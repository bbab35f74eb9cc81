package dev.ansigate.widgets.internal.live;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.widgets.internal.layout.Paragraph;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The widget of one live region, which any thread may replace, and the lines that it renders to. */
public final class RegionContent {
    private final AnsiConsole console;
    private volatile Widget widget;
    private volatile boolean clears;

    public RegionContent(AnsiConsole console, Widget widget) {
        this.console = console;
        this.widget = Objects.requireNonNull(widget, "widget");
    }

    public void update(Widget next) {
        widget = Objects.requireNonNull(next, "widget");
    }

    public void clearOnClose() {
        clears = true;
    }

    /** A widget's exception is shown in its place, so that it stops neither redrawing nor restoring the terminal. */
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

    /** The text that stays as ordinary output once the region is closed. */
    public String lastState() {
        if (clears) {
            return "";
        }
        Optional<TerminalSize> size = console.ansi().capabilities().size();
        String text = size.isPresent()
                ? String.join(System.lineSeparator(), lines(FrameWriter.usableWidth(size.get())))
                : console.ansi().render(widget);
        return text.isEmpty() ? "" : text + System.lineSeparator();
    }
}
