package dev.ansigate.cli.internal.failure;

import dev.ansigate.internal.terminal.Terminals;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Finds out whether a tool's output was lost, as on a full disk. A runner that executes a picocli command is checked
 * twice, after the command and after the runners, so the two checks share one instance and the user gets one message.
 */
final class StdoutCheck {
    private final AtomicBoolean reported = new AtomicBoolean();

    /** Finds out what stdout leads to while that is still possible. A tool may close it, as with a writer around it. */
    static void examineStdout() {
        Terminals.ofProcess().stdoutIsFileOrDevice();
    }

    /** A failed write to a pipe does not count: it means that the reader has had enough, as in {@code tool | head}. */
    static boolean outputWasLost() {
        return System.out.checkError() && Terminals.ofProcess().stdoutIsFileOrDevice();
    }

    /** Returns the exception to throw for lost output. */
    StdoutFailedException failure() {
        return new StdoutFailedException(reported.getAndSet(true));
    }
}
