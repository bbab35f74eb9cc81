package dev.ansigate.internal.terminal;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What answers are read from, which is stdin or else the process's terminal, and the echo of a terminal. */
public final class StandardInput {
    /** The kinds of input, which differ in how a password is kept off the screen. */
    public enum Kind {
        /** A terminal whose echo {@code stty} switches. */
        TERMINAL,
        /** A terminal without a shell, where only {@code Console.readPassword} can hide input. */
        JDK_CONSOLE,
        /** A pipe or a file, which shows nothing. */
        PIPE,
        /** It may be a keyboard, and nothing can hide what is typed: an IDE's console, or Windows with a redirection. */
        UNKNOWN
    }

    private static final String STTY_FAILS = "The terminal's echo cannot be turned off, since stty fails";

    private final Host host;
    private final Kind kind;
    private final Charset keyboardCharset;

    /** The file of the controlling terminal, or null for stdin. */
    private final @Nullable String file;

    private StandardInput(Host host, Kind kind, Charset keyboardCharset, @Nullable String file) {
        this.host = host;
        this.kind = kind;
        this.keyboardCharset = keyboardCharset;
        this.file = file;
    }

    static StandardInput ofStdin(OperatingSystem system, Host host) {
        Kind found = system.input();
        return new StandardInput(
                host, found == Kind.PIPE && host.isIdeConsole() ? Kind.UNKNOWN : found, system.keyboardCharset(), null);
    }

    /** Without native code, the echo of a Windows console cannot be switched through its file. */
    static StandardInput ofControllingTerminal(OperatingSystem system, Host host) {
        return system instanceof Windows
                ? new StandardInput(host, Kind.UNKNOWN, system.keyboardCharset(), "\\\\.\\CONIN$")
                : new StandardInput(host, Kind.TERMINAL, system.keyboardCharset(), "/dev/tty");
    }

    public boolean isTerminal() {
        return kind == Kind.TERMINAL || kind == Kind.JDK_CONSOLE;
    }

    /** Opens the controlling terminal. */
    public InputStream open() throws IOException {
        try {
            return new FileInputStream(Objects.requireNonNull(file));
        } catch (FileNotFoundException e) {
            throw new IOException("The process has no terminal", e);
        }
    }

    /** A line that has not been ended is readable only outside the driver's line mode, so that is left for a moment. */
    public void discardTypedAhead() {
        if (kind == Kind.TERMINAL) {
            run("s=$(stty -g) && trap 'stty \"$s\"' EXIT INT TERM && stty -icanon min 0 time 0 && cat >/dev/null");
        }
    }

    public Kind kind() {
        return kind;
    }

    /** The charset of what is typed. */
    public Charset keyboardCharset() {
        return keyboardCharset;
    }

    /** Turns echo off, also after Ctrl-Z and {@code fg}, until the result is run or the JVM exits. */
    public Runnable turnEchoOff() throws IOException {
        if (file != null) {
            open().close();
        }
        String before = run("stty -g");
        if (before == null || !before.matches("[\\w:=]+")) {
            throw new IOException(STTY_FAILS);
        }
        Thread onExit = new Thread(() -> run("stty " + before), "ansigate-echo");
        Runtime.getRuntime().addShutdownHook(onExit);
        // Nothing is done before a stop: the user's shell turns echo on itself, and may own the terminal already.
        Runnable removeListener = JobControl.onSuspend(() -> () -> run("stty -echo"));
        Runnable restore = () -> {
            removeListener.run();
            run("stty " + before);
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException shuttingDown) {
                // The hook only restores the terminal once more.
            }
        };
        if (run("stty -echo") == null) {
            restore.run();
            throw new IOException(STTY_FAILS);
        }
        return restore;
    }

    private @Nullable String run(String command) {
        return host.shell(Descriptor.STDIN, file == null ? command : "exec <" + file + "; " + command);
    }
}
