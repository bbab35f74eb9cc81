package dev.ansigate.internal.stream;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The plumbing of a console, for a live region to take over. */
public final class Channel {
    private final Streams streams;
    private final StandardStream stream;
    private final Capabilities stdout;
    private final Capabilities stderr;

    public Channel(Streams streams, StandardStream stream, Capabilities stdout, Capabilities stderr) {
        this.streams = streams;
        this.stream = stream;
        this.stdout = stdout;
        this.stderr = stderr;
    }

    /** The stream that the console prints to. */
    public StandardStream stream() {
        return stream;
    }

    public Capabilities capabilities(StandardStream of) {
        return of == StandardStream.STDOUT ? stdout : stderr;
    }

    /** The one target, or null for {@code System.out} and {@code System.err}. */
    public @Nullable Appendable fixedTarget() {
        return streams.fixedTarget();
    }

    /** Sends what the console writes somewhere else, until it is called with null. */
    public void detour(@Nullable Appendable through) {
        streams.detour(through);
    }

    /** What {@code System.out} or {@code System.err} is at this moment. */
    public static PrintStream current(StandardStream stream) {
        return Streams.current(stream);
    }

    /** Appends and flushes. */
    public static void writeTo(Appendable target, String text) {
        Streams.writeTo(target, text);
    }

    /** A stream that passes its bytes on as text. A character may be split across writes. */
    public static OutputStream decoding(Charset charset, Consumer<String> target) {
        return new DecodingStream(charset, target);
    }
}
