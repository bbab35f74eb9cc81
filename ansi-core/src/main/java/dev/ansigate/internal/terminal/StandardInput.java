package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What stdin leads to, and the echo of its terminal. */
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

    StandardInput(OperatingSystem system, Host host) {
        Kind found = system.input();
        this.host = host;
        this.kind = found == Kind.PIPE && host.isIdeConsole() ? Kind.UNKNOWN : found;
        this.keyboardCharset = system.keyboardCharset();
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
        String before = run("stty -g");
        if (before == null || !before.matches("[\\w:=]+")) {
            throw new IOException(STTY_FAILS);
        }
        Thread onExit = new Thread(() -> run("stty " + before + "; echo >/dev/tty"), "ansigate-echo");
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
        return host.shell(Descriptor.STDIN, command);
    }
}
