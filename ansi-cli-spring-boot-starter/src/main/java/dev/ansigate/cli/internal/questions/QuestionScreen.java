package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.escape.Escape;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.live.OutputAboveFrame;
import java.util.List;
import java.util.stream.Collectors;

/** Draws a question's frame, while the {@code TerminalOwner} has given the terminal to that question. */
final class QuestionScreen extends OutputAboveFrame {

    private static final String MARK_PASTES = Escape.privateMode(2004, true);
    private static final String DO_NOT_MARK_PASTES = Escape.privateMode(2004, false);

    /** The time that a pipe's reader, as in {@code app | cat}, gets to print a line before the frame comes back. */
    private static final long PIPE_DELAY_NANOS = 80_000_000;

    /** The frame comes back after this time even if lines keep going into the pipe. */
    private static final long LONGEST_ABSENCE_NANOS = 400_000_000;

    private final Ansi ansi;
    private final ConsoleOutput output;
    private Frame frame = Frame.EMPTY;
    private int columns = TerminalSize.CUSTOMARY.columns();
    private boolean isDrawn;
    private boolean isActive;
    private long erasedAt;
    private long pipedAt = System.nanoTime() - PIPE_DELAY_NANOS;

    QuestionScreen(ConsoleOutput output, Ansi ansi) {
        super(
                output,
                other -> output.capabilities(other).isTerminal()
                        || (other == StandardStream.STDOUT
                                && Terminals.ofProcess().stdoutMayBeAPipe()));
        this.ansi = ansi;
        this.output = output;
    }

    /** Takes the bottom of the screen. */
    void begin() {
        synchronized (terminal) {
            isActive = true;
            redirect(output);
            write(MARK_PASTES);
        }
    }

    /** Replaces the frame by lines that stay, and gives the screen back. */
    void end(List<StyledText> lines) {
        synchronized (terminal) {
            if (isActive || !lines.isEmpty()) {
                isActive = false;
                write(erase()
                        + DO_NOT_MARK_PASTES
                        + lines.stream().map(line -> ansi.render(line) + "\r\n").collect(Collectors.joining()));
                writeUnfinishedText();
                endRedirection();
            }
        }
    }

    void show(Frame next, int terminalColumns) {
        synchronized (terminal) {
            long now = System.nanoTime();
            boolean waitsForPipe =
                    !isDrawn && now - pipedAt < PIPE_DELAY_NANOS && now - erasedAt < LONGEST_ABSENCE_NANOS;
            if (isActive && !waitsForPipe && !(isDrawn && next.equals(frame) && columns == terminalColumns)) {
                columns = terminalColumns;
                // A row of spaces wraps only if the cursor was in the middle of one, whose text is so kept.
                String start = isDrawn ? erase() : " ".repeat(columns) + ERASE_DOWN;
                frame = next;
                write(BEGIN_UPDATE + start + draw() + END_UPDATE);
            }
        }
    }

    private String erase() {
        if (!isDrawn) {
            return "";
        }
        isDrawn = false;
        erasedAt = System.nanoTime();
        return move(frame.rowsAboveCursor(columns), 'A') + ERASE_DOWN;
    }

    private String draw() {
        isDrawn = true;
        return frame.rows().stream().map(ansi::render).collect(Collectors.joining("\r\n"))
                + move(frame.rows().size() - 1 - frame.cursorRow(), 'A') + "\r" + move(frame.cursorColumn(), 'C');
    }

    private static String move(int cells, char direction) {
        return cells > 0 ? Escape.csi(Integer.toString(cells), direction) : "";
    }

    @Override
    protected boolean needsWholeLines() {
        return isActive;
    }

    @Override
    protected EraseAndRedraw makeRoom(boolean endsLine, boolean goesThroughPipe) {
        boolean redraws = isDrawn && endsLine && !goesThroughPipe;
        pipedAt = goesThroughPipe ? System.nanoTime() : pipedAt;
        return new EraseAndRedraw(erase(), redraws ? draw() : "");
    }
}
