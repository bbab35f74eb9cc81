package dev.ansigate.cli.internal.questions;

import dev.ansigate.internal.stream.ConsoleOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Decodes the bytes that a keyboard has sent into characters, and never waits for more. */
final class NonBlockingReader {
    private final StringBuilder decoded = new StringBuilder();
    private final OutputStream decoder;

    NonBlockingReader(Charset charset) {
        this.decoder = ConsoleOutput.decoding(charset, decoded::append);
    }

    /** Returns the next character, {@link Keyboard#NO_KEY} if no whole one has arrived, or -1 at the end of the input. */
    int read(InputStream source) throws IOException {
        while (decoded.isEmpty() && source.available() > 0) {
            int next = source.read();
            if (next < 0) {
                return -1;
            }
            decoder.write(next);
        }
        int next = decoded.isEmpty() ? Keyboard.NO_KEY : decoded.charAt(0);
        decoded.delete(0, 1);
        return next;
    }
}
