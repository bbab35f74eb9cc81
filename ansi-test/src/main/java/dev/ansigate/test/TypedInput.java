package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** The lines that a test has typed ahead. Once they are read the input ends, so that nothing waits for ever. */
final class TypedInput extends InputStream {
    private final Deque<Byte> pending = new ArrayDeque<>();

    synchronized void add(String line) {
        for (byte b : (line + "\n").getBytes(UTF_8)) {
            pending.add(b);
        }
    }

    synchronized void replaceWith(List<String> lines) {
        pending.clear();
        lines.forEach(this::add);
    }

    @Override
    public synchronized int read() {
        return pending.isEmpty() ? -1 : pending.remove() & 0xff;
    }

    /** One line at most, as from a terminal. */
    @Override
    public synchronized int read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        while (count < length && !pending.isEmpty() && (count == 0 || bytes[offset + count - 1] != '\n')) {
            bytes[offset + count++] = pending.remove();
        }
        return count == 0 && length > 0 ? -1 : count;
    }
}
