package dev.ansigate.widgets.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads lines of input, from a terminal or from anything else. */
public final class Keyboard {
    private static final int LONGEST_LINE = 1 << 16;
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    /** Asked once, and only when a question is. */
    private static final class Stdin {
        static final boolean HAS_SHELL = !WINDOWS && Shell.run(":") != null;

        @SuppressWarnings("SystemConsoleNull") // Null is still how the JDK tells of a pipe.
        static final boolean IS_TERMINAL =
                HAS_SHELL ? Shell.run("test -t 0") != null : System.console() != null || isTerminalDevice();

        private static boolean isTerminalDevice() {
            try {
                return Files.readSymbolicLink(Path.of("/proc/self/fd/0"))
                        .toString()
                        .matches("/dev/(pts/|tty|console).*");
            } catch (IOException | UnsupportedOperationException noProcFileSystem) {
                return false;
            }
        }
    }

    private final @Nullable InputStream fixed;

    /** Null stands for whatever {@code System.in} is at the time. */
    public Keyboard(@Nullable InputStream fixed) {
        this.fixed = fixed;
    }

    /** A {@code System.in} that a test has put there is none. */
    public boolean isTerminal() {
        return fixed == null && System.in instanceof BufferedInputStream && Stdin.IS_TERMINAL;
    }

    /** Null at the end of the input. The prompt runs first, and again whenever the process goes on after Ctrl-Z. */
    public char @Nullable [] readLine(Runnable prompt) throws IOException {
        Runnable leaveJobControl = isTerminal() ? JobControl.whileStopped(() -> prompt) : () -> {};
        try {
            prompt.run();
            return readLine();
        } finally {
            leaveJobControl.run();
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
            CharBuffer text = charset()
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
            prompt.run();
            return readLine();
        }
        Console console = Stdin.HAS_SHELL ? null : System.console();
        if (console != null) {
            prompt.run();
            return console.readPassword();
        }
        String before = Shell.run("stty -g");
        if (before == null || !before.matches("[\\w:=]+")) {
            throw new IOException("The terminal's echo cannot be turned off, since stty fails");
        }

        Thread onExit = new Thread(() -> Shell.run("stty " + before + "; echo >/dev/tty"), "ansigate-echo");
        Runtime.getRuntime().addShutdownHook(onExit);
        // A shell brings its own echo back when a job stops. By then the terminal may no longer be ours to set.
        Runnable leaveJobControl = JobControl.whileStopped(() -> () -> Shell.run("stty -echo"));
        try {
            if (Shell.run("stty -echo") == null) {
                throw new IOException("The terminal's echo cannot be turned off, since stty fails");
            }
            return readLine(prompt);
        } finally {
            leaveJobControl.run();
            Shell.run("stty " + before);
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException shuttingDown) {
                // The hook only restores the terminal once more.
            }
        }
    }

    /** ASCII is what a missing locale gives, and UTF-8 is then the better guess. */
    private Charset charset() {
        String name = System.getProperty("stdin.encoding", System.getProperty("native.encoding", "UTF-8"));
        Charset charset = isTerminal() && Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    }
}
