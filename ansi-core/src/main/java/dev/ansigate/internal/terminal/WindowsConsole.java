package dev.ansigate.internal.terminal;

import java.util.Optional;

/** What only native code can learn of a Windows console, or do to it. Tests fake it. */
public interface WindowsConsole {
    /** Whether the stream is on the console, and not on a file, a pipe or {@code NUL}. */
    boolean isBehind(Descriptor stream);

    /** Whether the console acts on the escape sequences that are written to the stream, and does not print them. */
    boolean takesSequences(Descriptor output);

    /** Asks the console to act on escape sequences. The consoles of old systems refuse. */
    void turnSequencesOn(Descriptor output);

    /** The size of the console's window; empty if the stream is not on it. */
    Optional<OutputDevice.Size> size(Descriptor output);

    /** The number of the console's code page, or 0 if the process has no console. */
    int codePage();

    /**
     * Waits for a key at the console, whatever stdin is, and returns its next byte without echo, as the C library's
     * {@code _getch} does. It returns -1 if there is no console.
     */
    int readKey();
}
