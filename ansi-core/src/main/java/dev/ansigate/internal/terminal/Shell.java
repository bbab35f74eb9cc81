package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a short {@code sh} command that inherits one of this process's descriptors. Never call it from a log call. */
final class Shell {
    static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private static final long TIMEOUT_SECONDS = 2;

    private Shell() {}

    /**
     * Returns what the command printed, or null if it failed or there is no {@code sh}. A command that inherits stdout
     * has to print its reply to stderr, and any other to stdout. The reply must fit a pipe's buffer.
     */
    static @Nullable String run(Descriptor inherited, String command) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
        switch (inherited) {
            case STDIN -> builder.redirectInput(Redirect.INHERIT).redirectError(Redirect.DISCARD);
            case STDOUT -> builder.redirectOutput(Redirect.INHERIT);
            case STDERR -> builder.redirectError(Redirect.INHERIT);
        }
        try {
            Process process = start(builder);
            try (InputStream reply =
                    inherited == Descriptor.STDOUT ? process.getErrorStream() : process.getInputStream()) {
                // Commands on stdin change or restore the terminal, so no timeout or interrupt may cut them short.
                if (inherited == Descriptor.STDIN) {
                    process.onExit().join();
                } else if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                    return null;
                }
                return process.exitValue() == 0
                        ? new String(reply.readAllBytes(), StandardCharsets.US_ASCII).strip()
                        : null;
            } finally {
                process.destroy();
            }
        } catch (IOException | SecurityException noShell) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    /** JDK 17's process reaper thread outlives the process, and would keep the caller's context class loader alive. */
    private static Process start(ProcessBuilder builder) throws IOException {
        Thread caller = Thread.currentThread();
        ClassLoader loader = caller.getContextClassLoader();
        caller.setContextClassLoader(null);
        try {
            return builder.start();
        } finally {
            caller.setContextClassLoader(loader);
        }
    }
}
