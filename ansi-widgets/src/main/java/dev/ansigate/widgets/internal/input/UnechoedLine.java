package dev.ansigate.widgets.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes a line of a Windows console's single keys, for a password. It does what the console does when it reads a whole
 * line itself: Enter ends the line, Backspace deletes, Ctrl-Z ends the input, and Ctrl-C ends the process.
 */
final class UnechoedLine extends InputStream {
    private static final int CTRL_C = 3;
    private static final int CTRL_Z = 26;
    private static final int EXIT_CODE_OF_SIGINT = 130;

    private final InputStream keys;

    private UnechoedLine(InputStream keys) {
        this.keys = keys;
    }

    /** It returns the superclass, so that the JVM's verifier does not load this class on other systems. */
    static InputStream of(InputStream keys) {
        return new UnechoedLine(keys);
    }

    /** Drops the keys that have been pressed already, and adds them to those that were dropped before. */
    static TypedAhead discardWaiting(InputStream keys, TypedAhead droppedBefore) throws IOException {
        TypedAhead dropped = droppedBefore;
        while (keys.available() > 0) {
            int key = of(keys).read();
            if (key < 0) {
                break;
            }
            dropped = dropped.and(key);
        }
        return dropped;
    }

    @Override
    public int read() throws IOException {
        int key = keys.read();
        if (key == CTRL_C) {
            System.exit(EXIT_CODE_OF_SIGINT);
        }
        return key == CTRL_Z ? -1 : key == '\r' ? '\n' : key;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, 1));
    }

    /** Returns the line without each Backspace and the character before it, and wipes the given array. */
    static char @Nullable [] applyBackspaces(char @Nullable [] typed) {
        if (typed == null) {
            return null;
        }
        int length = 0;
        for (char character : typed) {
            if (character != '\b') {
                typed[length++] = character;
            } else if (length > 0) {
                length = Character.offsetByCodePoints(typed, 0, length, length, -1);
            }
        }
        char[] line = Arrays.copyOf(typed, length);
        Arrays.fill(typed, '\0');
        return line;
    }
}
