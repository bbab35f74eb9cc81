package dev.ansigate.internal.stream;

import dev.ansigate.capability.StandardStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Where a console's text goes. One lock serves both streams, since they usually share a screen. */
public final class Streams {

    private final @Nullable Appendable fixed;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable Appendable detour;

    private Streams(@Nullable Appendable fixed) {
        this.fixed = fixed;
    }

    public static Streams system() {
        return new Streams(null);
    }

    public static Streams of(Appendable target) {
        return new Streams(Objects.requireNonNull(target, "target"));
    }

    /** The one target, or null for {@code System.out} and {@code System.err}. */
    public @Nullable Appendable fixedTarget() {
        return fixed;
    }

    /** Sends what is written somewhere else, until it is called with null. */
    public void detour(@Nullable Appendable through) {
        detour = through;
    }

    public void write(StandardStream stream, String text) {
        lock.lock();
        try {
            Appendable through = detour;
            writeTo(through != null ? through : fixed != null ? fixed : current(stream), text);
        } finally {
            lock.unlock();
        }
    }

    /** What {@code System.out} or {@code System.err} is at this moment. */
    public static PrintStream current(StandardStream stream) {
        return stream == StandardStream.STDOUT ? System.out : System.err;
    }

    public static void writeTo(Appendable target, String text) {
        try {
            target.append(text);
            if (target instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
