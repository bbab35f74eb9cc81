package dev.ansigate.widgets.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.terminal.JobControl;
import dev.ansigate.internal.terminal.StandardInput;
import java.io.BufferedInputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines from stdin or another stream. It reads byte by byte, so that later input stays for other readers, and it
 * wipes its buffers, since a line may be a password.
 */
public final class LineReader {
    private static final int LONGEST_LINE = 1 << 16;

    private final @Nullable InputStream fixed;

    /** Null stands for whatever {@code System.in} is at the time. */
    public LineReader(@Nullable InputStream fixed) {
        this.fixed = fixed;
    }

    /** A stream that a test has set as {@code System.in} is no terminal; the JVM's own is a BufferedInputStream. */
    public boolean isTerminal() {
        return fixed == null && System.in instanceof BufferedInputStream && StandardInput.isTerminal();
    }

    /** Null at the end of the input. The prompt runs first, and again whenever the process goes on after Ctrl-Z. */
    public char @Nullable [] readLine(Runnable prompt) throws IOException {
        Runnable removeListener = isTerminal() ? JobControl.onSuspend(() -> prompt) : () -> {};
        try {
            prompt.run();
            return readLine();
        } finally {
            removeListener.run();
        }
    }

    /** Reads no further than the line break, which it leaves out. */
    private char @Nullable [] readLine() throws IOException {
        InputStream in = Objects.requireNonNullElse(fixed, System.in);
        byte[] bytes = new byte[LONGEST_LINE];
        int length = 0;
        try {
            for (int b = in.read(); b != '\n'; b = in.read()) {
                if (b < 0 && length == 0) {
                    return null;
                }
                if (b < 0) {
                    break;
                }
                if (length == LONGEST_LINE) {
                    throw new IOException("The line is longer than " + LONGEST_LINE + " bytes");
                }
                bytes[length++] = (byte) b;
            }
            CharBuffer text = (isTerminal() ? StandardInput.terminalCharset() : UTF_8)
                    .decode(ByteBuffer.wrap(bytes, 0, length > 0 && bytes[length - 1] == '\r' ? length - 1 : length));
            char[] line = Arrays.copyOfRange(
                    text.array(), text.hasRemaining() && text.get(0) == '\ufeff' ? 1 : 0, text.limit());
            Arrays.fill(text.array(), '\0');
            return line;
        } finally {
            Arrays.fill(bytes, (byte) 0);
        }
    }

    /** As {@link #readLine(Runnable)}, without echo. The prompt runs once it is safe to type. */
    public char @Nullable [] readSecret(Runnable prompt) throws IOException {
        if (!isTerminal()) {
            return readLine(prompt);
        }
        Console console = StandardInput.fallbackConsole();
        if (console != null) {
            prompt.run();
            return console.readPassword();
        }
        Runnable restoreEcho = StandardInput.turnEchoOff();
        try {
            return readLine(prompt);
        } finally {
            restoreEcho.run();
        }
    }
}
