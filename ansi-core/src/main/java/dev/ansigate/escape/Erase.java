package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;

/**
 * Builds sequences that erase. None moves the cursor. Immutable.
 *
 * <pre>{@code
 * System.out.print("\r" + ansi.erase().line().sequence());
 * }</pre>
 */
public final class Erase {

    private final GatedSequences sequences;

    private Erase(GatedSequences sequences) {
        this.sequences = sequences;
    }

    /** An empty builder for a stream. */
    public static Erase of(Capabilities capabilities) {
        return new Erase(GatedSequences.of(capabilities));
    }

    /** Erases from the cursor's cell to the end of the screen. */
    public Erase toScreenEnd() {
        return then("0", 'J');
    }

    /** Erases from the start of the screen up to and including the cursor's cell. */
    public Erase toScreenStart() {
        return then("1", 'J');
    }

    /** Erases the whole screen. */
    public Erase screen() {
        return then("2", 'J');
    }

    /** Erases the lines that have scrolled off, and leaves the screen as it is. */
    public Erase scrollback() {
        return then("3", 'J');
    }

    /** Erases from the cursor's cell to the end of its line. */
    public Erase toLineEnd() {
        return then("0", 'K');
    }

    /** Erases from the start of the line up to and including the cursor's cell. */
    public Erase toLineStart() {
        return then("1", 'K');
    }

    /** Erases the cursor's whole line. */
    public Erase line() {
        return then("2", 'K');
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

    private Erase then(String extent, char function) {
        return new Erase(sequences.then(Escape.csi(extent, function)));
    }
}
