package dev.ansigate.internal.filter;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Filters characters on their way to another writer. */
public final class FilteredWriter extends Writer {

    private static final int CHUNK = 8192;

    private final Writer target;
    private final EscapeFilter filter;

    public FilteredWriter(Writer target, EscapeFilter filter) {
        this.target = Objects.requireNonNull(target, "target");
        this.filter = filter;
    }

    @Override
    public synchronized void write(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        for (int done = 0; done < length; done += CHUNK) {
            target.write(filter.feed(new String(chars, offset + done, Math.min(CHUNK, length - done))));
        }
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public synchronized void close() throws IOException {
        String rest = filter.end();
        if (!rest.isEmpty()) {
            target.write(rest);
        }
        target.close();
    }
}
