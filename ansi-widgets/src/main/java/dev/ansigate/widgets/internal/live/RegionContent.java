package dev.ansigate.widgets.internal.live;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.widgets.internal.layout.Paragraph;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Renders the current widget of one live region, for a redraw and for the output that stays after it. */
public record RegionContent(AnsiConsole console, Supplier<Widget> widget, BooleanSupplier clearsOnClose) {

    /** A widget's exception is shown in its place, so that it stops neither redrawing nor restoring the terminal. */
    List<String> lines(int width) {
        Ansi ansi = console.ansi();
        try {
            return ansi.render(widget.get(), width).lines().toList();
        } catch (RuntimeException e) {
            return ansi.render(Paragraph.of("The widget failed: " + e), width)
                    .lines()
                    .toList();
        }
    }

    /** The text that stays as ordinary output once the region is closed. */
    String lastState() {
        if (clearsOnClose.getAsBoolean()) {
            return "";
        }
        Capabilities capabilities = console.ansi().capabilities();
        Optional<TerminalSize> size =
                capabilities.isInteractive() || capabilities.width().isPresent()
                        ? capabilities.size()
                        : Optional.empty();
        String text = size.isPresent()
                ? String.join(System.lineSeparator(), lines(FrameWriter.usableWidth(size.get())))
                : console.ansi().render(widget.get());
        return text.isEmpty() ? "" : text + System.lineSeparator();
    }
}
