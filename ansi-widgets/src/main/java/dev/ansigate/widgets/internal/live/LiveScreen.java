package dev.ansigate.widgets.internal.live;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.AnsiText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What live regions need of a terminal: the output redirected, a timer that redraws, and the echo off, since an echoed
 * Enter would leave a copy of the frame's first row behind. The {@link TerminalOwner} says when it may use them.
 */
final class LiveScreen {
    final FrameWriter frameWriter;

    private final Capabilities capabilities;
    private final RefreshTimer timer = new RefreshTimer();

    /** Null if the frame goes elsewhere than to a terminal of the process, such as to a virtual console. */
    private final @Nullable Terminals terminals;

    private @Nullable Runnable restoreEcho;

    LiveScreen(ConsoleOutput output, Supplier<FrameWriter.Access> access, Runnable refresh) {
        this.capabilities = output.capabilities(output.stream());
        this.frameWriter = new FrameWriter(output, access);
        this.terminals = output.isOnTerminalOfProcess() ? Terminals.ofProcess() : null;
        timer.start(refresh);
    }

    boolean isInForeground() {
        return terminals == null || terminals.isInForeground();
    }

    boolean wasRecentlyInForeground() {
        return terminals == null || terminals.wasRecentlyInForeground();
    }

    /** Draws or hides the frame, as its access now is. The echo is never on while it is drawn. */
    void follow(boolean echo) {
        frameWriter.hideIfDenied();
        switchEcho(echo);
        if (!echo) {
            frameWriter.beginIfGranted(size().columns());
        }
    }

    /** The lines of the frame, cut to the terminal's height. */
    List<String> render(List<RegionContent> regions) {
        TerminalSize size = size();
        int width = FrameWriter.usableWidth(size);
        List<String> lines = new ArrayList<>(frameWriter.unfinishedLines(width));
        regions.forEach(region -> lines.addAll(region.lines(width)));
        int height = Math.max(1, size.rows() - 1);
        if (lines.size() > height) {
            String more = "... " + (lines.size() - height + 1) + " more lines";
            lines.subList(height - 1, lines.size()).clear();
            lines.add(AnsiText.truncate(more, width, ""));
        }
        return lines;
    }

    void close() {
        timer.stop();
        try {
            frameWriter.hide();
        } finally {
            frameWriter.endRedirection();
            switchEcho(true);
        }
    }

    private void switchEcho(boolean on) {
        if (!on && restoreEcho == null && terminals != null) {
            restoreEcho = terminals.turnEchoOffForDrawing();
        } else if (on && restoreEcho != null) {
            restoreEcho.run();
            restoreEcho = null;
        }
    }

    private TerminalSize size() {
        return capabilities.size().orElse(TerminalSize.CUSTOMARY);
    }
}
