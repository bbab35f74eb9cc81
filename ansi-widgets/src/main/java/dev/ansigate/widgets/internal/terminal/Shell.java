package dev.ansigate.widgets.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Runs small commands on the terminal that is this process's input. */
final class Shell {
    private Shell() {}

    /** What the command printed, or null if it failed or there is no {@code sh}. */
    static @Nullable String run(String command) {
        try {
            Process process = new ProcessBuilder("sh", "-c", command)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream output = process.getInputStream()) {
                String printed = new String(output.readAllBytes(), StandardCharsets.US_ASCII).strip();
                // Unlike waitFor, this cannot be interrupted, and a terminal must be restored in any case.
                return process.onExit().join().exitValue() == 0 ? printed : null;
            }
        } catch (IOException | SecurityException noShell) {
            return null;
        }
    }
}
