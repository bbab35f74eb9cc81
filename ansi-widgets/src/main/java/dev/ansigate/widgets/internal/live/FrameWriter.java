package dev.ansigate.widgets.internal.live;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.escape.Escape;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.text.AnsiText;
import java.util.List;
import java.util.function.Supplier;

/**
 * Draws the frame of the live regions. Between writes the cursor rests at the frame's top left corner. A redraw therefore
 * never moves up over what it believes it drew: however the terminal has rewrapped in the meantime, all that can be
 * erased is the frame.
 */
final class FrameWriter extends OutputAboveFrame {

    private static final String HIDE_CURSOR = Escape.privateMode(25, false);
    private static final String SHOW_CURSOR = Escape.privateMode(25, true);
    private static final String AUTO_WRAP_OFF = Escape.privateMode(7, false);
    private static final String AUTO_WRAP_ON = Escape.privateMode(7, true);

    /** Whether the frame may be on the terminal. */
    enum Access {
        GRANTED,
        /** Someone else in this process uses the terminal, so the frame is erased. */
        LENT,
        /** The cursor is at the shell's prompt by now, so nothing is erased. */
        BACKGROUND
    }

    private String frame = "";
    private final Supplier<Access> access;
    private boolean drawing;

    /** Set while part of a very long line is on the screen, when there is no place for the frame. */
    private boolean midLine;

    FrameWriter(ConsoleOutput output, Supplier<Access> access) {
        super(output, other -> output.capabilities(other).size().isPresent());
        this.access = access;
    }

    /** All columns but the last, whose character an erase to the end of the line would remove. */
    static int usableWidth(TerminalSize size) {
        return Math.max(1, size.columns() - 1);
    }

    /** Hides the cursor and moves to a fresh line. A row of spaces wraps only if the cursor was in the middle of one. */
    void beginIfGranted(int columns) {
        synchronized (terminal) {
            if (!drawing && access.get() == Access.GRANTED) {
                drawing = true;
                midLine = false;
                write(" ".repeat(columns) + "\r" + HIDE_CURSOR);
            }
        }
    }

    void hideIfDenied() {
        synchronized (terminal) {
            if (access.get() != Access.GRANTED) {
                hide();
            }
        }
    }

    /** Shows the cursor, and lets all output pass as it comes. */
    void hide() {
        synchronized (terminal) {
            if (drawing) {
                drawing = access.get() != Access.BACKGROUND;
                replaceFrame(SHOW_CURSOR);
                drawing = false;
                writeUnfinishedText();
            }
        }
    }

    /** Draws over the old frame without erasing it first, so nothing flickers. */
    void show(List<String> lines) {
        synchronized (terminal) {
            String eraseRest = Escape.csi("", 'K');
            String next = lines.isEmpty()
                    ? ""
                    : AUTO_WRAP_OFF + String.join(eraseRest + "\r\n", lines) + Escape.csi("", 'J')
                            + (lines.size() > 1 ? Escape.csi(Integer.toString(lines.size() - 1), 'A') : "") + "\r"
                            + AUTO_WRAP_ON;
            if (drawing && !midLine && !next.equals(frame)) {
                frame = next;
                write(BEGIN_UPDATE + (next.isEmpty() ? ERASE_DOWN : "\r" + next) + END_UPDATE);
            }
        }
    }

    /** What has been printed since the last line break, such as a prompt. It is shown as part of the frame. */
    List<String> unfinishedLines(int width) {
        synchronized (terminal) {
            return unfinishedText()
                    .map(AnsiText::strip)
                    .map(text -> AnsiText.truncate(
                            text.substring(text.stripTrailing().lastIndexOf('\r') + 1)
                                    .replace("\r", ""),
                            width,
                            ""))
                    .toList();
        }
    }

    /** Replaces the frame by ordinary output. */
    void replaceFrame(String text) {
        synchronized (terminal) {
            write((midLine ? System.lineSeparator() : drawing ? ERASE_DOWN : "") + text);
            frame = "";
            midLine = false;
        }
    }

    @Override
    protected boolean needsWholeLines() {
        return drawing && !midLine;
    }

    @Override
    protected EraseAndRedraw makeRoom(boolean endsLine, boolean goesThroughPipe) {
        boolean erases = needsWholeLines();
        midLine = !endsLine;
        boolean redraws = needsWholeLines();
        return new EraseAndRedraw(
                (redraws && erases ? BEGIN_UPDATE : "") + (erases ? ERASE_DOWN : ""),
                redraws ? frame + END_UPDATE : "");
    }
}
