package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The standard file descriptors of this process. The ordinal is the descriptor's number. */
public enum Descriptor {
    STDIN,
    STDOUT,
    STDERR;

    /** What the descriptor is open on, such as {@code /dev/pts/3} or {@code pipe:[81]}; null without {@code /proc}. */
    @Nullable
    String device() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + number())).toString();
        } catch (IOException | UnsupportedOperationException | SecurityException noProcFileSystem) {
            return null;
        }
    }

    /** Whether {@code /proc} names a terminal. It starts no process. */
    boolean isOnTerminalDevice() {
        String device = device();
        return device != null
                && (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console"));
    }

    /** Whether {@code test -t} finds a terminal. It starts a process. */
    boolean passesTerminalTest() {
        return Shell.run(this, "test -t " + number()) != null;
    }

    @SuppressWarnings("EnumOrdinal")
    private int number() {
        return ordinal();
    }
}
