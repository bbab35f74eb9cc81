package dev.ansigate.cli.internal.questions;

import dev.ansigate.capability.TerminalSize;
import java.io.IOException;

/** The input side of a terminal, for the time of one question. */
interface Keyboard {
    /** What {@link #read} gives if no key was pressed. */
    int NO_KEY = -2;

    /** From now on each key arrives at once and without echo, Ctrl-C and Ctrl-Z included. */
    void enterRawMode() throws IOException;

    /** Makes Ctrl-C a signal again, for a time in which nothing reads the keys. Echo stays off. */
    void allowInterrupt();

    /** Brings back the modes from before the question. */
    void restoreModes();

    /** The next character, {@link #NO_KEY} if none is waiting, or -1 at the end of the input. It reads no further. */
    int read() throws IOException;

    /** It may start a process. */
    TerminalSize size();

    void close() throws IOException;
}
