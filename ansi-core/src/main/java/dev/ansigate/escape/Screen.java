package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;

/**
 * Builds sequences that switch screen modes. Immutable.
 *
 * <pre>{@code
 * ansi.screen().alternateScreen(true).hideCursor().sequence();
 * }</pre>
 */
public final class Screen {

    private final GatedSequences sequences;

    private Screen(GatedSequences sequences) {
        this.sequences = sequences;
    }

    /** An empty builder for a stream. */
    public static Screen of(Capabilities capabilities) {
        return new Screen(GatedSequences.of(capabilities));
    }

    /** Hides the cursor. It stays hidden after the program ends, unless it is shown again. */
    public Screen hideCursor() {
        return then(Escape.privateMode(25, false));
    }

    public Screen showCursor() {
        return then(Escape.privateMode(25, true));
    }

    /** Mode 1049: enters a cleared alternate screen, or leaves it and puts the cursor back. */
    public Screen alternateScreen(boolean enable) {
        return then(Escape.privateMode(1049, enable));
    }

    /** Mode 47: switches buffers, and neither clears nor saves the cursor. */
    public Screen alternateBuffer(boolean enable) {
        return then(Escape.privateMode(47, enable));
    }

    /** Scrolls only the rows from {@code top} to {@code bottom}, counted from 1. The cursor goes home. */
    public Screen scrollRegion(int top, int bottom) {
        if (bottom <= Escape.atLeast(1, "The top row", top)) {
            throw new IllegalArgumentException("The bottom row must be below the top row " + top + ", not " + bottom);
        }
        return then(Escape.csi(top + ";" + bottom, 'r'));
    }

    /** Lets the whole screen scroll again. Terminals also move the cursor home. */
    public Screen resetScrollRegion() {
        return then(Escape.csi("", 'r'));
    }

    /** The steps in order, or {@code ""} if ANSI output is off. */
    public String sequence() {
        return sequences.sequence();
    }

    /** The same as {@link #sequence()}. */
    @Override
    public String toString() {
        return sequence();
    }

    private Screen then(String sequence) {
        return new Screen(sequences.then(sequence));
    }
}
