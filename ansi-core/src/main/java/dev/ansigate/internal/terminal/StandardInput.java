package dev.ansigate.internal.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether stdin is a terminal, and switches that terminal's echo. Initializing this class starts a shell, so only
 * code that is about to read an answer should touch it.
 */
public final class StandardInput {
    private static final String STTY_FAILS = "The terminal's echo cannot be turned off, since stty fails";
    private static final boolean HAS_SHELL = !Shell.IS_WINDOWS && run(":") != null;

    /** The shell is asked first: a terminal with an unusual name in /proc must not echo a password. */
    @SuppressWarnings("SystemConsoleNull") // Null is still how the JDK tells of a pipe.
    private static final boolean IS_TERMINAL = HAS_SHELL
            ? Descriptor.STDIN.passesTerminalTest()
            : System.console() != null || Descriptor.STDIN.isOnTerminalDevice();

    private StandardInput() {}

    public static boolean isTerminal() {
        return IS_TERMINAL;
    }

    /** The charset of what is typed. A missing locale gives ASCII, and UTF-8 is then the better guess. */
    public static Charset terminalCharset() {
        String name = System.getProperty("stdin.encoding", System.getProperty("native.encoding", "UTF-8"));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.equals(US_ASCII) ? UTF_8 : charset;
    }

    /** The JDK's console, if there is one and no shell to run {@code stty}. It is then the only way to hide input. */
    public static @Nullable Console fallbackConsole() {
        return HAS_SHELL ? null : System.console();
    }

    /** Turns echo off, also after Ctrl-Z and {@code fg}, until the result is run or the JVM exits. */
    public static Runnable turnEchoOff() throws IOException {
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

    private static @Nullable String run(String command) {
        return Shell.run(Descriptor.STDIN, command);
    }
}
