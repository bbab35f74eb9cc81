package dev.ansigate.widgets.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.terminal.StandardInput;
import dev.ansigate.internal.terminal.Terminals;
import java.io.BufferedInputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines from stdin or another stream. It reads byte by byte, so that later input stays for other readers, and it
 * wipes its buffers, since a line may be a password.
 */
public final class LineReader {
    private static final int LONGEST_LINE = 1 << 16;

    /** In line mode, Linux drops all that is typed beyond this, and says nothing. */
    private static final int TERMINAL_LINE_LIMIT = 4095;

    /** Where the lines come from, unless a stream is given. */
    public enum Source {
        /** Whatever {@code System.in} is at the time. */
        STDIN,
        /** The process's terminal, even if stdin is a pipe. */
        CONTROLLING_TERMINAL
    }

    private final @Nullable InputStream fixed;
    private final Source source;

    /** With null for the stream, it reads the source. */
    public LineReader(@Nullable InputStream fixed, Source source) {
        this.fixed = fixed;
        this.source = source;
    }

    public LineReader from(Source other) {
        return new LineReader(fixed, other);
    }

    /** Stdin serves where it is the terminal, and where a test has put its own in place. */
    public Source source() {
        return source == Source.CONTROLLING_TERMINAL
                        && readsTheProcess()
                        && !Terminals.ofProcess().input().isTerminal()
                ? Source.CONTROLLING_TERMINAL
                : Source.STDIN;
    }

    private StandardInput device() {
        return source() == Source.STDIN
                ? Terminals.ofProcess().input()
                : Terminals.ofProcess().controllingTerminal();
    }

    /** Drops what was typed before a question, so that it cannot answer it. Piped input is left alone. */
    TypedAhead discardTypedAhead() throws IOException {
        if (!isTerminal()) {
            return TypedAhead.NOTHING;
        }
        String waiting = device().discardTypedAhead();
        TypedAhead dropped = discardBuffered();
        for (int i = 0; i < waiting.length(); i++) {
            dropped = dropped.and(waiting.charAt(i));
        }
        return dropped;
    }

    /** Drops what {@code System.in} can give at once, as after an application's own {@code Scanner} has read ahead. */
    private TypedAhead discardBuffered() throws IOException {
        TypedAhead dropped = TypedAhead.NOTHING;
        for (int left = source() == Source.STDIN ? System.in.available() : 0;
                left > 0;
                left = Math.min(left - 1, System.in.available())) {
            dropped = dropped.and(System.in.read());
        }
        return dropped;
    }

    /** The terminal at which the answers are typed, for writing; null if there is none. */
    @Nullable
    Writer openScreen() {
        try {
            return kind() == StandardInput.Kind.TERMINAL || kind() == StandardInput.Kind.WINDOWS_CONSOLE
                    ? new OutputStreamWriter(device().openScreen(), device().keyboardCharset())
                    : null;
        } catch (IOException noTerminal) {
            return null;
        }
    }

    /** A stream that a test has set as {@code System.in} is no terminal; the JVM's own is a BufferedInputStream. */
    private boolean readsTheProcess() {
        return fixed == null && System.in instanceof BufferedInputStream;
    }

    private StandardInput.Kind kind() {
        return readsTheProcess() ? device().kind() : StandardInput.Kind.PIPE;
    }

    public boolean isTerminal() {
        return readsTheProcess() && device().isTerminal();
    }

    /** Whether a password might be typed in plain view. Input that is waiting already has come from a pipe or a file. */
    public boolean mayShowSecret() throws IOException {
        return kind() == StandardInput.Kind.UNKNOWN && (source() != Source.STDIN || System.in.available() == 0);
    }

    /** Null at the end of the input. The prompt runs first, and again whenever the process goes on after Ctrl-Z. */
    public char @Nullable [] readLine(Runnable prompt) throws IOException {
        Runnable removeListener = isTerminal() ? Terminals.ofProcess().onSuspend(() -> prompt) : () -> {};
        try (InputStream terminal = source() == Source.STDIN ? null : device().open()) {
            prompt.run();
            return readLine(terminal != null ? terminal : Objects.requireNonNullElse(fixed, System.in));
        } finally {
            removeListener.run();
        }
    }

    /** Reads no further than the line break, which it leaves out. */
    private char @Nullable [] readLine(InputStream in) throws IOException {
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
            if (length == TERMINAL_LINE_LIMIT && kind() == StandardInput.Kind.TERMINAL) {
                throw new IOException("The terminal has cut the line after " + TERMINAL_LINE_LIMIT + " bytes");
            }
            CharBuffer text =
                    decode(ByteBuffer.wrap(bytes, 0, length > 0 && bytes[length - 1] == '\r' ? length - 1 : length));
            char[] line = Arrays.copyOfRange(
                    text.array(), text.hasRemaining() && text.get(0) == '\ufeff' ? 1 : 0, text.limit());
            Arrays.fill(text.array(), '\0');
            return line;
        } finally {
            Arrays.fill(bytes, (byte) 0);
        }
    }

    /** Pipes carry UTF-8. Text in a code page is hardly ever valid UTF-8, which settles it where the input could be either. */
    private CharBuffer decode(ByteBuffer line) {
        if (kind() == StandardInput.Kind.UNKNOWN) {
            try {
                return UTF_8.newDecoder().decode(line.duplicate());
            } catch (CharacterCodingException typedInACodePage) {
                return device().keyboardCharset().decode(line);
            }
        }
        return (isTerminal() ? device().keyboardCharset() : UTF_8).decode(line);
    }

    /** As {@link #readLine(Runnable)}, without echo. Once it is safe to type, earlier keys are discarded and the prompt runs. */
    public char @Nullable [] readSecret(Consumer<TypedAhead> discarded, Runnable prompt) throws IOException {
        if (!isTerminal()) {
            return readLine(prompt);
        }
        Console console = kind() == StandardInput.Kind.JDK_CONSOLE ? System.console() : null;
        if (console != null) {
            discarded.accept(discardTypedAhead());
            prompt.run();
            return console.readPassword();
        }
        if (kind() == StandardInput.Kind.WINDOWS_CONSOLE) {
            InputStream keys = device().keys();
            discarded.accept(UnechoedLine.discardWaiting(keys, discardBuffered()));
            prompt.run();
            return UnechoedLine.applyBackspaces(readLine(UnechoedLine.of(keys)));
        }
        Runnable restoreEcho = device().turnEchoOff();
        try {
            discarded.accept(discardTypedAhead());
            return readLine(prompt);
        } finally {
            restoreEcho.run();
        }
    }
}
