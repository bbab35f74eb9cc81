package dev.ansigate.cli.internal.questions;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.jline.terminal.Attributes;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.NonBlockingReader;

/**
 * The terminal that JLine's line reader sees. It has the session's keys, but no screen, modes or signals, so the reader
 * only edits.
 */
final class SessionTerminal extends DumbTerminal {
    private static final int CTRL_D = 4;

    private final NonBlockingReader keys;

    SessionTerminal(TerminalSession session) throws IOException {
        super(
                "question",
                TYPE_DUMB,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                StandardCharsets.UTF_8);
        Attributes attributes = getAttributes();
        attributes.setControlChar(Attributes.ControlChar.VEOF, CTRL_D);
        setAttributes(attributes);
        this.keys = new SessionKeys(session);
    }

    @Override
    public NonBlockingReader reader() {
        return keys;
    }

    private static final class SessionKeys extends NonBlockingReader {
        private final TerminalSession session;
        private int next = READ_EXPIRED;

        SessionKeys(TerminalSession session) {
            this.session = session;
        }

        /** A timeout of 0 means none. */
        @Override
        protected int read(long timeout, boolean isPeek) throws IOException {
            long start = System.nanoTime();
            while (next == READ_EXPIRED
                    && (timeout <= 0 || System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(timeout))) {
                next = session.read();
            }
            int key = next;
            next = isPeek ? key : READ_EXPIRED;
            return key;
        }

        @Override
        public int readBuffered(char[] buffer, int offset, int length, long timeout) throws IOException {
            int key = read(timeout, /* isPeek= */ false);
            if (key < 0) {
                return key;
            }
            buffer[offset] = (char) key;
            return 1;
        }

        @Override
        public void close() {
            // The session closes the keyboard.
        }
    }
}
