package dev.ansigate;

import dev.ansigate.capability.StandardStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Where a console's text goes. One lock serves both streams, since they usually share a screen. */
final class Streams {

    private final @Nullable Appendable fixed;
    private final ReentrantLock lock = new ReentrantLock();

    private Streams(@Nullable Appendable fixed) {
        this.fixed = fixed;
    }

    static Streams system() {
        return new Streams(null);
    }

    static Streams of(Appendable target) {
        return new Streams(Objects.requireNonNull(target, "target"));
    }

    void write(StandardStream stream, String text) {
        Appendable target = fixed != null ? fixed : stream == StandardStream.STDOUT ? System.out : System.err;
        lock.lock();
        try {
            target.append(text);
            if (target instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            lock.unlock();
        }
    }
}
