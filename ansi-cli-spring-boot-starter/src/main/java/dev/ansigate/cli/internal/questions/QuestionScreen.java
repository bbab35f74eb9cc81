package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.escape.Escape;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Keeps a question's frame at the bottom of the terminal. It replaces {@code System.out} and {@code System.err}
 * meanwhile, and writes their output above the frame in whole lines.
 *
 * <p>Its lock is the terminal stream's own. With another, a thread that logs while it holds that stream would deadlock
 * with a redraw.
 */
final class QuestionScreen {
    private static final String BEGIN_UPDATE = Escape.privateMode(2026, true);
    private static final String END_UPDATE = Escape.privateMode(2026, false);
    private static final String MARK_PASTES = Escape.privateMode(2004, true);
    private static final String DO_NOT_MARK_PASTES = Escape.privateMode(2004, false);

    /** Erases the first row by itself, since erasing down from the screen's first cell makes tmux copy it to history. */
    private static final String ERASE_DOWN =
            "\r" + Escape.csi("", 'K') + Escape.csi("", 'C') + Escape.csi("", 'J') + "\r";

    private static final int LONGEST_UNFINISHED_LINE = 1 << 16;

    /** The time that a pipe's reader, as in {@code app | cat}, gets to print a line before the frame comes back. */
    private static final long PIPE_DELAY_NANOS = 80_000_000;

    /** The frame comes back after this time even if lines keep going into the pipe. */
    private static final long LONGEST_ABSENCE_NANOS = 400_000_000;

    private final Ansi ansi;
    private final PrintStream terminal;
    private final List<Redirection> redirections = new ArrayList<>();
    private Frame frame = Frame.EMPTY;
    private int columns = TerminalSize.CUSTOMARY.columns();
    private boolean isDrawn;
    private boolean isActive;
    private long erasedAt;
    private long pipedAt = System.nanoTime() - PIPE_DELAY_NANOS;

    QuestionScreen(ConsoleOutput output, Ansi ansi) {
        this.ansi = ansi;
        this.terminal = ConsoleOutput.systemStream(output.stream());
        for (StandardStream stream : StandardStream.values()) {
            Capabilities capabilities = output.capabilities(stream);
            if (stream == output.stream()
                    || capabilities.isTerminal()
                    || (stream == StandardStream.STDOUT && Terminals.ofProcess().stdoutMayBeAPipe())) {
                redirections.add(new Redirection(stream, capabilities));
            }
        }
    }

    /** Takes the bottom of the screen. */
    void begin() {
        synchronized (terminal) {
            if (!isActive) {
                isActive = true;
                redirections.forEach(Redirection::install);
            }
            write(MARK_PASTES);
        }
    }

    /** Replaces the frame by lines that stay, and gives the screen back. */
    void end(List<StyledText> lines) {
        synchronized (terminal) {
            if (isActive) {
                isActive = false;
                write(erase()
                        + DO_NOT_MARK_PASTES
                        + lines.stream().map(line -> ansi.render(line) + "\r\n").collect(Collectors.joining()));
                redirections.forEach(Redirection::remove);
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

    private void write(String text) {
        terminal.print(text);
        terminal.flush();
    }

    /** Stands in for one system stream. It takes bytes, not text, since a log encoder may have its own charset. */
    private final class Redirection extends OutputStream {
        private final StandardStream stream;
        private final boolean isPipe;
        private final PrintStream original;
        private final PrintStream replacement;
        private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

        Redirection(StandardStream stream, Capabilities capabilities) {
            this.stream = stream;
            this.isPipe = !capabilities.isTerminal();
            this.original = ConsoleOutput.systemStream(stream);
            this.replacement = new PrintStream(this, true, capabilities.charset()) {
                @Override
                public boolean checkError() {
                    return original.checkError();
                }
            };
        }

        void install() {
            replace(original, replacement);
        }

        void remove() {
            passOn();
            replace(replacement, original);
        }

        /** If someone has put another stream over ours, ours stays beneath it and passes all output through. */
        private void replace(PrintStream expected, PrintStream next) {
            if (ConsoleOutput.systemStream(stream).equals(expected)) {
                Consumer<PrintStream> set = stream == StandardStream.STDOUT ? System::setOut : System::setErr;
                set.accept(next);
            }
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            synchronized (terminal) {
                int cut = offset + length;
                boolean holds = isActive && unfinished.size() + length <= LONGEST_UNFINISHED_LINE;
                while (holds && cut > offset && bytes[cut - 1] != '\n') {
                    cut--;
                }
                if (cut > offset) {
                    unfinished.write(bytes, offset, cut - offset);
                    boolean redraws = isDrawn && !isPipe && bytes[cut - 1] == '\n';
                    QuestionScreen.this.write(erase());
                    passOn();
                    pipedAt = isPipe ? System.nanoTime() : pipedAt;
                    QuestionScreen.this.write(redraws ? draw() : "");
                }
                unfinished.write(bytes, cut, offset + length - cut);
            }
        }

        private void passOn() {
            original.write(unfinished.toByteArray(), 0, unfinished.size());
            original.flush();
            unfinished.reset();
        }
    }
}
