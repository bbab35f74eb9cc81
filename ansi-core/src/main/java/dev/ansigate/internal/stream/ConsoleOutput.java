package dev.ansigate.internal.stream;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.terminal.Descriptor;
import dev.ansigate.internal.terminal.Terminals;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a console's text to stdout, stderr or a fixed target, and lets a live region redirect it. A console and its
 * {@code err()} share the lock and the redirection, since the two streams usually share a screen.
 *
 * @param stream the stream that the console prints to
 * @param fixedTarget the one target of both streams, or null for {@code System.out} and {@code System.err}
 * @param redirection while it is set, it gets all text in place of the target
 */
public record ConsoleOutput(
        StandardStream stream,
        Capabilities stdout,
        Capabilities stderr,
        @Nullable Appendable fixedTarget,
        AtomicReference<@Nullable Appendable> redirection,
        Lock lock) {

    /** The output of a new console, which prints to stdout. */
    public ConsoleOutput(Capabilities stdout, Capabilities stderr, @Nullable Appendable fixedTarget) {
        this(StandardStream.STDOUT, stdout, stderr, fixedTarget, new AtomicReference<>(), new ReentrantLock());
    }

    public ConsoleOutput onStderr() {
        return new ConsoleOutput(StandardStream.STDERR, stdout, stderr, fixedTarget, redirection, lock);
    }

    public Capabilities capabilities(StandardStream of) {
        return of == StandardStream.STDOUT ? stdout : stderr;
    }

    /** Where the text goes at this moment unless it is redirected. */
    public Appendable target() {
        return fixedTarget != null ? fixedTarget : systemStream(stream);
    }

    public void write(String text) {
        lock.lock();
        try {
            appendAndFlush(Objects.requireNonNullElseGet(redirection.get(), this::target), text);
        } finally {
            lock.unlock();
        }
    }

    /** What {@code System.out} or {@code System.err} is at this moment. */
    public static PrintStream systemStream(StandardStream stream) {
        return stream == StandardStream.STDOUT ? System.out : System.err;
    }

    public static void appendAndFlush(Appendable target, String text) {
        try {
            target.append(text);
            if (target instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A stream that passes its bytes on as text. */
    public static OutputStream decoding(Charset charset, Consumer<String> target) {
        return new DecodingStream(charset, target);
    }

    /** Whether this console's stream is a terminal of the process, and no stand-in for one. */
    public boolean isOnTerminalOfProcess() {
        return fixedTarget == null
                && Terminals.ofProcess()
                        .isTerminal(stream == StandardStream.STDOUT ? Descriptor.STDOUT : Descriptor.STDERR);
    }
}
