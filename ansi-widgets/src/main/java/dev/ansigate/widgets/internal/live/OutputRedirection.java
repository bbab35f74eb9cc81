package dev.ansigate.widgets.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.stream.DecodingStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces {@code System.out} and {@code System.err} while live regions are shown, and restores them afterwards. Logs
 * and other output have to pass through the {@link FrameWriter}, or they would be written over the regions.
 */
final class OutputRedirection {

    final FrameWriter frameWriter;

    private final List<Runnable> undo = new ArrayList<>();
    private final @Nullable PrintStream forFixedTarget;

    OutputRedirection(ConsoleOutput output) {
        Appendable fixed = output.fixedTarget();
        Charset charset = fixed == null ? output.capabilities(output.stream()).charset() : UTF_8;
        OutputStream terminal = fixed == null
                ? ConsoleOutput.systemStream(output.stream())
                : new DecodingStream(charset, text -> ConsoleOutput.appendAndFlush(fixed, text));
        frameWriter = new FrameWriter(terminal, charset);
        forFixedTarget = fixed == null ? null : new PrintStream(frameWriter.streamAboveFrame(terminal), true, charset);
        for (StandardStream stream : StandardStream.values()) {
            // The other stream cannot disturb the frame if it goes to a file or a pipe.
            if (fixed == null
                    && (stream == output.stream()
                            || output.capabilities(stream).size().isPresent())) {
                replaceSystemStream(stream, output.capabilities(stream).charset());
            }
        }
    }

    /** Redirects a console that has a fixed target, which replacing the system streams would not reach. */
    void redirectConsole(ConsoleOutput output) {
        if (forFixedTarget != null) {
            output.redirection().set(forFixedTarget);
            undo.add(() -> output.redirection().set(null));
        }
    }

    void end(String lastState) {
        try {
            frameWriter.end(lastState);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void replaceSystemStream(StandardStream stream, Charset charset) {
        PrintStream original = ConsoleOutput.systemStream(stream);
        PrintStream replacement = new PrintStream(frameWriter.streamAboveFrame(original), true, charset);
        set(stream, replacement);
        // If someone has put another stream over ours, ours stays beneath it and passes all output through.
        undo.add(() -> set(
                stream,
                ConsoleOutput.systemStream(stream) == replacement ? original : ConsoleOutput.systemStream(stream)));
    }

    private static void set(StandardStream stream, PrintStream to) {
        if (stream == StandardStream.STDOUT) {
            System.setOut(to);
        } else {
            System.setErr(to);
        }
    }
}
