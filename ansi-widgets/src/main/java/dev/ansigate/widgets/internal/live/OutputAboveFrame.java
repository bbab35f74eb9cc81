package dev.ansigate.widgets.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.escape.Escape;
import dev.ansigate.internal.stream.ConsoleOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Writes logs and other output in whole lines above a frame, which is the picture that live regions or a question keep
 * at the bottom of the terminal. For that it stands in for {@code System.out} and {@code System.err}.
 *
 * <p>Its lock, and that of a subclass, is the terminal stream's own. With another, a thread that logs while it holds that
 * stream would deadlock with a redraw.
 */
public abstract class OutputAboveFrame {

    protected static final String BEGIN_UPDATE = Escape.privateMode(2026, true);
    protected static final String END_UPDATE = Escape.privateMode(2026, false);

    /** Erases the first row by itself, since erasing down from the screen's first cell makes tmux copy it to history. */
    protected static final String ERASE_DOWN =
            "\r" + Escape.csi("", 'K') + Escape.csi("", 'C') + Escape.csi("", 'J') + "\r";

    private static final int LONGEST_UNFINISHED_LINE = 1 << 20;

    /** The sequences that take the frame away before some output, and bring it back after it. */
    public record EraseAndRedraw(String erase, String redraw) {}

    protected final OutputStream terminal;
    private final Charset charset;
    private final Map<StandardStream, LineBuffer> buffers = new EnumMap<>(StandardStream.class);
    private final List<Runnable> undo = new ArrayList<>();

    /** @param disturbs whether output on the console's other stream can reach the frame */
    protected OutputAboveFrame(ConsoleOutput output, Predicate<StandardStream> disturbs) {
        Appendable fixed = output.fixedTarget();
        charset = fixed == null ? output.capabilities(output.stream()).charset() : UTF_8;
        terminal = fixed == null
                ? ConsoleOutput.systemStream(output.stream())
                : ConsoleOutput.decoding(charset, text -> ConsoleOutput.appendAndFlush(fixed, text));
        for (StandardStream stream : StandardStream.values()) {
            Capabilities gate = output.capabilities(stream);
            if (stream == output.stream()) {
                buffers.put(stream, new LineBuffer(terminal, charset, !gate.isTerminal()));
            } else if (fixed == null && disturbs.test(stream)) {
                buffers.put(
                        stream, new LineBuffer(ConsoleOutput.systemStream(stream), gate.charset(), !gate.isTerminal()));
            }
        }
    }

    /** Whether the part of a line has to wait for its end. */
    protected abstract boolean needsWholeLines();

    /** Output is about to be written. Nothing may follow part of a line, since it may end within a character or a sequence. */
    protected abstract EraseAndRedraw makeRoom(boolean endsLine, boolean goesThroughPipe);

    /** Brings the console's output here: the system's streams, or else its fixed target. It may be called again. */
    protected final void redirect(ConsoleOutput output) {
        buffers.forEach((stream, buffer) -> {
            if (output.fixedTarget() == null && replace(stream, buffer.target, buffer.printer)) {
                undo.add(() -> replace(stream, buffer.printer, buffer.target));
            } else if (output.fixedTarget() != null && output.redirection().compareAndSet(null, buffer.printer)) {
                undo.add(() -> output.redirection().set(null));
            }
        });
    }

    protected final void endRedirection() {
        undo.forEach(Runnable::run);
        undo.clear();
    }

    /** If someone has put another stream over ours, ours stays beneath it and passes all output through. */
    private static boolean replace(StandardStream stream, OutputStream expected, OutputStream next) {
        boolean found = ConsoleOutput.systemStream(stream).equals(expected);
        if (found) {
            Consumer<PrintStream> set = stream == StandardStream.STDOUT ? System::setOut : System::setErr;
            set.accept((PrintStream) next);
        }
        return found;
    }

    /** What has been printed on each stream since its last line break. */
    protected final Stream<String> unfinishedText() {
        return buffers.values().stream()
                .filter(buffer -> buffer.unfinished.size() > 0)
                .map(buffer -> buffer.unfinished.toString(charset));
    }

    protected final void writeUnfinishedText() {
        buffers.values().forEach(buffer -> buffer.passOn(new EraseAndRedraw("", "")));
    }

    protected final void write(String text) {
        send(terminal, text.getBytes(charset));
    }

    private static void send(OutputStream target, byte[] bytes) {
        try {
            target.write(bytes);
            target.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes bytes, not text, since a log encoder may use another charset than the stream. */
    private final class LineBuffer extends OutputStream {
        final OutputStream target;
        final PrintStream printer;
        final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
        private final boolean isPipe;

        LineBuffer(OutputStream target, Charset printed, boolean isPipe) {
            this.target = target;
            this.isPipe = isPipe;
            this.printer = new PrintStream(this, true, printed) {
                @Override
                public boolean checkError() {
                    return target instanceof PrintStream original ? original.checkError() : super.checkError();
                }
            };
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            synchronized (terminal) {
                int cut = offset + length;
                boolean holds = needsWholeLines() && unfinished.size() + length <= LONGEST_UNFINISHED_LINE;
                while (holds && cut > offset && bytes[cut - 1] != '\n') {
                    cut--;
                }
                if (cut > offset) {
                    unfinished.write(bytes, offset, cut - offset);
                    passOn(makeRoom(bytes[cut - 1] == '\n', isPipe));
                }
                unfinished.write(bytes, cut, offset + length - cut);
            }
        }

        /** On the frame's own stream this is one write, for the terminals that cannot synchronise an update. */
        void passOn(EraseAndRedraw frame) {
            byte[] lines = unfinished.toByteArray();
            unfinished.reset();
            if (target.equals(terminal)) {
                ByteArrayOutputStream all = new ByteArrayOutputStream();
                Stream.of(frame.erase().getBytes(charset), lines, frame.redraw().getBytes(charset))
                        .forEach(all::writeBytes);
                send(terminal, all.toByteArray());
            } else {
                send(terminal, frame.erase().getBytes(charset));
                send(target, lines);
                send(terminal, frame.redraw().getBytes(charset));
            }
        }
    }
}
