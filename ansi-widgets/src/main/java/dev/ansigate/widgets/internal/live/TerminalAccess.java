package dev.ansigate.widgets.internal.live;

import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.Descriptor;
import dev.ansigate.internal.terminal.Terminals;
import org.jspecify.annotations.Nullable;

/**
 * Lets the frame be drawn only while the process is the terminal's foreground job, and keeps the echo off meanwhile:
 * an echoed Enter would move the cursor, and so leave a copy of the frame's first row behind.
 */
final class TerminalAccess {
    private final FrameWriter frameWriter;

    /** Null if the frame goes elsewhere than to a terminal of the process, such as to a virtual console. */
    private final @Nullable Terminals terminals;

    private @Nullable Runnable restoreEcho;
    private boolean foreground;
    private boolean closed;

    /** The questions and child processes that are using the keyboard. */
    private int borrowers;

    TerminalAccess(ConsoleOutput output, FrameWriter frameWriter) {
        this.frameWriter = frameWriter;
        Descriptor descriptor = output.stream() == StandardStream.STDOUT ? Descriptor.STDOUT : Descriptor.STDERR;
        this.terminals = output.fixedTarget() == null && Terminals.ofProcess().isTerminal(descriptor)
                ? Terminals.ofProcess()
                : null;
    }

    /** For the start, and after a stop, when an earlier answer of the system says nothing. */
    synchronized void checkNow(int columns) {
        follow(terminals == null || terminals.isInForeground(), columns);
    }

    /** For each redraw, since no signal tells a running job of {@code fg}. */
    synchronized void poll(int columns) {
        follow(terminals == null || terminals.wasRecentlyInForeground(), columns);
    }

    synchronized void lendKeyboard() {
        borrowers++;
        switchEcho();
    }

    synchronized void takeKeyboardBack() {
        borrowers--;
        switchEcho();
    }

    synchronized void close() {
        closed = true;
        switchEcho();
    }

    private void follow(boolean nowInForeground, int columns) {
        if (nowInForeground == foreground) {
            return;
        }
        foreground = nowInForeground;
        switchEcho();
        if (foreground) {
            frameWriter.enterForeground(columns);
        } else {
            frameWriter.enterBackground();
        }
    }

    private void switchEcho() {
        boolean drawing = foreground && borrowers == 0 && !closed;
        if (drawing && restoreEcho == null && terminals != null) {
            restoreEcho = terminals.turnEchoOffForDrawing();
        } else if (!drawing && restoreEcho != null) {
            restoreEcho.run();
            restoreEcho = null;
        }
    }
}
