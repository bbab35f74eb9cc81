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

    /** From the cursor's cell on. */
    public Erase toScreenEnd() {
        return then("0", 'J');
    }

    /** Up to and with the cursor's cell. */
    public Erase toScreenStart() {
        return then("1", 'J');
    }

    public Erase screen() {
        return then("2", 'J');
    }

    /** The lines that have scrolled off, and not the screen. */
    public Erase scrollback() {
        return then("3", 'J');
    }

    /** From the cursor's cell on. */
    public Erase toLineEnd() {
        return then("0", 'K');
    }

    /** Up to and with the cursor's cell. */
    public Erase toLineStart() {
        return then("1", 'K');
    }

    public Erase line() {
        return then("2", 'K');
    }

    /** The steps in order, or {@code ""} while the gate is shut. */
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
