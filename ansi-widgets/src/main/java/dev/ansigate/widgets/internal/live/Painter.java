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
 * Keeps a frame at the bottom of the terminal, and writes whole lines above it.
 *
 * <p>Between writes the cursor rests at the frame's top left corner. A redraw therefore never moves up over what it
 * believes it drew: however the terminal has rewrapped in the meantime, all that can be erased is the frame.
 *
 * <p>Its lock is the terminal stream's own. With another, a thread that logs while it holds that stream would deadlock
 * with a redraw.
 */
final class Painter {

    private static final String BEGIN_UPDATE = Escape.privateMode(2026, true);
    private static final String END_UPDATE = Escape.privateMode(2026, false);

    /** Erasing down from the screen's first cell would make tmux copy the frame to its history, hence the side step. */
    private static final String ERASE_FRAME =
            "\r" + Escape.csi("", 'K') + Escape.csi("", 'C') + Escape.csi("", 'J') + "\r";

    private static final int LONGEST_UNFINISHED_LINE = 1 << 20;

    private final OutputStream terminal;
    private final Charset charset;
    private final List<Above> streams = new ArrayList<>();
    private String frame = "";
    private boolean ended;

    /** How many callers have asked it to step aside, and not yet to come back. */
    private int aside;

    /** Set while part of a very long line is on the screen, when there is no place for the frame. */
    private boolean midLine;

    Painter(OutputStream terminal, Charset charset) {
        this.terminal = terminal;
        this.charset = charset;
    }

    /** Erasing to the end of a line would take the last column's character with it. */
    static int usableWidth(TerminalSize size) {
        return Math.max(1, size.columns() - 1);
    }

    /** A stream whose lines go to the target, with the frame out of their way. */
    OutputStream above(OutputStream target) {
        synchronized (terminal) {
            Above stream = new Above(target);
            streams.add(stream);
            return stream;
        }
    }

    /** A row of spaces wraps only if the cursor was in the middle of a line, which is thus kept. */
    void begin(int columns) {
        synchronized (terminal) {
            write(" ".repeat(columns) + "\r" + Escape.privateMode(25, false));
        }
    }

    /** Erases the frame, shows the cursor, and lets all output pass as it comes. */
    void stepAside() {
        synchronized (terminal) {
            if (isPainting()) {
                clear(Escape.privateMode(25, true));
            }
            aside++;
        }
    }

    void comeBack(int columns) {
        synchronized (terminal) {
            aside--;
            if (isPainting()) {
                midLine = false;
                begin(columns);
            }
        }
    }

    private boolean isPainting() {
        return !ended && aside == 0;
    }

    /** Draws over the old frame without erasing it first, so nothing flickers. */
    void show(List<String> lines) {
        synchronized (terminal) {
            String eraseRest = Escape.csi("", 'K');
            String next = lines.isEmpty()
                    ? ""
                    : Escape.privateMode(7, false) + String.join(eraseRest + "\r\n", lines) + Escape.csi("", 'J')
                            + (lines.size() > 1 ? Escape.csi(Integer.toString(lines.size() - 1), 'A') : "") + "\r"
                            + Escape.privateMode(7, true);
            if (isPainting() && !midLine && !next.equals(frame)) {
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
    void leave(String text) {
        synchronized (terminal) {
            write((midLine ? System.lineSeparator() : aside > 0 ? "" : ERASE_FRAME) + text);
            frame = "";
            midLine = false;
        }
    }

    void end(String text) {
        synchronized (terminal) {
            ended = true;
            clear(text + Escape.privateMode(25, true));
        }
    }

    private void clear(String text) {
        leave(text);
        for (Above stream : streams) {
            write(stream.target, stream.unfinished.toByteArray());
            stream.unfinished.reset();
        }
    }

    private void print(Above stream, byte[] bytes, int offset, int length) {
        synchronized (terminal) {
            int end = offset + length;
            int cut = end;
            boolean holds = isPainting() && !midLine && stream.unfinished.size() + length <= LONGEST_UNFINISHED_LINE;
            while (holds && cut > offset && bytes[cut - 1] != '\n') {
                cut--;
            }
            if (cut > offset) {
                stream.unfinished.write(bytes, offset, cut - offset);
                boolean erases = isPainting() && !midLine;
                midLine = bytes[cut - 1] != '\n';
                // Nothing may follow part of a line, since it may end within a character or a sequence.
                boolean redraws = isPainting() && !midLine;
                writeBetween(
                        (redraws && erases ? BEGIN_UPDATE : "") + (erases ? ERASE_FRAME : ""),
                        stream,
                        redraws ? frame + END_UPDATE : "");
            }
            stream.unfinished.write(bytes, cut, end - cut);
        }
    }

    /** On the frame's own stream this is one write, for the terminals that cannot synchronise an update. */
    private void writeBetween(String before, Above stream, String after) {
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
    private final class Above extends OutputStream {

        final OutputStream target;
        final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();

        Above(OutputStream target) {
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
