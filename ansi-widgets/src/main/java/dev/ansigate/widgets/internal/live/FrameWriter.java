package dev.ansigate.widgets.internal.live;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.escape.Escape;
import dev.ansigate.text.AnsiText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the frame, which is the current picture of all live regions, at the bottom of the terminal, and writes other
 * output above it in whole lines.
 *
 * <p>Between writes the cursor rests at the frame's top left corner. A redraw therefore never moves up over what it
 * believes it drew: however the terminal has rewrapped in the meantime, all that can be erased is the frame.
 *
 * <p>Its lock is the terminal stream's own. With another, a thread that logs while it holds that stream would deadlock
 * with a redraw.
 */
final class FrameWriter {

    private static final String HIDE_CURSOR = Escape.privateMode(25, false);
    private static final String SHOW_CURSOR = Escape.privateMode(25, true);
    private static final String AUTO_WRAP_OFF = Escape.privateMode(7, false);
    private static final String AUTO_WRAP_ON = Escape.privateMode(7, true);
    private static final String BEGIN_UPDATE = Escape.privateMode(2026, true);
    private static final String END_UPDATE = Escape.privateMode(2026, false);

    /** Erases the first line by itself, since erasing down from the screen's first cell makes tmux copy it to history. */
    private static final String ERASE_FRAME =
            "\r" + Escape.csi("", 'K') + Escape.csi("", 'C') + Escape.csi("", 'J') + "\r";

    private static final int LONGEST_UNFINISHED_LINE = 1 << 20;

    private final OutputStream terminal;
    private final Charset charset;
    private final List<LineBufferedStream> streams = new ArrayList<>();
    private String frame = "";
    private boolean ended;

    /** Nothing is drawn until the process is known to be the terminal's foreground job. */
    private boolean foreground;

    /** The calls of {@link #suspend} that no {@link #resume} has matched yet. */
    private int suspensions;

    /** Set while part of a very long line is on the screen, when there is no place for the frame. */
    private boolean midLine;

    FrameWriter(OutputStream terminal, Charset charset) {
        this.terminal = terminal;
        this.charset = charset;
    }

    /** All columns but the last, whose character an erase to the end of the line would remove. */
    static int usableWidth(TerminalSize size) {
        return Math.max(1, size.columns() - 1);
    }

    /** A stream whose lines go to the target, with the frame out of their way. */
    OutputStream streamAboveFrame(OutputStream target) {
        synchronized (terminal) {
            LineBufferedStream stream = new LineBufferedStream(target);
            streams.add(stream);
            return stream;
        }
    }

    /** Hides the cursor and moves to a fresh line. A row of spaces wraps only if the cursor was in the middle of one. */
    private void beginIfDrawing(int columns) {
        if (isDrawing()) {
            midLine = false;
            write(" ".repeat(columns) + "\r" + HIDE_CURSOR);
        }
    }

    void enterForeground(int columns) {
        synchronized (terminal) {
            foreground = true;
            beginIfDrawing(columns);
        }
    }

    /** Erases nothing, since the cursor is at the shell's prompt by now. */
    void enterBackground() {
        synchronized (terminal) {
            boolean wasDrawing = isDrawing();
            foreground = false;
            if (wasDrawing) {
                replaceFrameAndFlush(SHOW_CURSOR);
            }
        }
    }

    /** Erases the frame, shows the cursor, and lets all output pass as it comes. */
    void suspend() {
        synchronized (terminal) {
            if (isDrawing()) {
                replaceFrameAndFlush(SHOW_CURSOR);
            }
            suspensions++;
        }
    }

    void resume(int columns) {
        synchronized (terminal) {
            suspensions--;
            beginIfDrawing(columns);
        }
    }

    private boolean isDrawing() {
        return !ended && foreground && suspensions == 0;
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
            if (isDrawing() && !midLine && !next.equals(frame)) {
                frame = next;
                write(BEGIN_UPDATE + (next.isEmpty() ? ERASE_FRAME : "\r" + next) + END_UPDATE);
            }
        }
    }

    /** What has been printed since the last line break, such as a prompt. It is shown as part of the frame. */
    List<String> unfinishedLines(int width) {
        synchronized (terminal) {
            return streams.stream()
                    .filter(stream -> stream.unfinished.size() > 0)
                    .map(stream -> {
                        String text = AnsiText.strip(stream.unfinished.toString(charset));
                        return AnsiText.truncate(
                                text.substring(text.stripTrailing().lastIndexOf('\r') + 1)
                                        .replace("\r", ""),
                                width,
                                "");
                    })
                    .toList();
        }
    }

    /** Replaces the frame by ordinary output. */
    void replaceFrame(String text) {
        synchronized (terminal) {
            write((midLine ? System.lineSeparator() : suspensions > 0 || !foreground ? "" : ERASE_FRAME) + text);
            frame = "";
            midLine = false;
        }
    }

    void end(String text) {
        synchronized (terminal) {
            ended = true;
            replaceFrameAndFlush(foreground ? text + SHOW_CURSOR : text);
        }
    }

    private void replaceFrameAndFlush(String text) {
        replaceFrame(text);
        for (LineBufferedStream stream : streams) {
            write(stream.target, stream.unfinished.toByteArray());
            stream.unfinished.reset();
        }
    }

    private void print(LineBufferedStream stream, byte[] bytes, int offset, int length) {
        synchronized (terminal) {
            int end = offset + length;
            int cut = end;
            boolean holds = isDrawing() && !midLine && stream.unfinished.size() + length <= LONGEST_UNFINISHED_LINE;
            while (holds && cut > offset && bytes[cut - 1] != '\n') {
                cut--;
            }
            if (cut > offset) {
                stream.unfinished.write(bytes, offset, cut - offset);
                boolean erases = isDrawing() && !midLine;
                midLine = bytes[cut - 1] != '\n';
                // Nothing may follow part of a line, since it may end within a character or a sequence.
                boolean redraws = isDrawing() && !midLine;
                writeBetween(
                        (redraws && erases ? BEGIN_UPDATE : "") + (erases ? ERASE_FRAME : ""),
                        stream,
                        redraws ? frame + END_UPDATE : "");
            }
            stream.unfinished.write(bytes, cut, end - cut);
        }
    }

    /** On the frame's own stream this is one write, for the terminals that cannot synchronise an update. */
    private void writeBetween(String before, LineBufferedStream stream, String after) {
        byte[] lines = stream.unfinished.toByteArray();
        stream.unfinished.reset();
        if (stream.target.equals(terminal)) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            all.writeBytes(before.getBytes(charset));
            all.writeBytes(lines);
            all.writeBytes(after.getBytes(charset));
            write(terminal, all.toByteArray());
        } else {
            write(before);
            write(stream.target, lines);
            write(after);
        }
    }

    private void write(String text) {
        write(terminal, text.getBytes(charset));
    }

    private static void write(OutputStream target, byte[] bytes) {
        try {
            target.write(bytes);
            target.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes bytes, not text, since a log encoder may use another charset than the stream. */
    private final class LineBufferedStream extends OutputStream {

        final OutputStream target;
        final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

        LineBufferedStream(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            print(this, bytes, offset, length);
        }
    }
}
