package dev.ansigate.widgets.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.stream.Channel;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Routes all that would reach the terminal through a {@link Painter}, and puts the streams back afterwards. */
final class Diversion {

    final Painter painter;

    private final List<Runnable> undo = new ArrayList<>();
    private final @Nullable PrintStream forFixedTarget;

    Diversion(Channel channel) {
        Appendable fixed = channel.fixedTarget();
        Charset charset = fixed == null ? channel.capabilities(channel.stream()).charset() : UTF_8;
        OutputStream own = fixed == null
                ? Channel.current(channel.stream())
                : Channel.decoding(charset, text -> Channel.writeTo(fixed, text));
        painter = new Painter(own, charset);
        forFixedTarget = fixed == null ? null : new PrintStream(painter.above(own), true, charset);
        for (StandardStream stream : fixed == null ? List.of(StandardStream.values()) : List.<StandardStream>of()) {
            // A stream that goes to a file or a pipe is not in the way.
            if (stream == channel.stream()
                    || channel.capabilities(stream).size().isPresent()) {
                divert(stream, channel.capabilities(stream).charset());
            }
        }
    }

    /** A console with a target of its own does not write through the system's streams. */
    void include(Channel channel) {
        if (forFixedTarget != null) {
            channel.detour(forFixedTarget);
            undo.add(() -> channel.detour(null));
        }
    }

    void end(String lastState) {
        try {
            painter.end(lastState);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void divert(StandardStream stream, Charset charset) {
        PrintStream original = Channel.current(stream);
        PrintStream diverted = new PrintStream(painter.above(original), true, charset);
        set(stream, diverted);
        // If someone has put another stream over ours, ours stays beneath it and just passes things on.
        undo.add(() -> set(stream, Channel.current(stream) == diverted ? original : Channel.current(stream)));
    }

    private static void set(StandardStream stream, PrintStream to) {
        if (stream == StandardStream.STDOUT) {
            System.setOut(to);
        } else {
            System.setErr(to);
        }
    }
}
