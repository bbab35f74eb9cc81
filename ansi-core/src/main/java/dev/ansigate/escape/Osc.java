package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.HyperlinkSequences;

/**
 * Builds operating-system commands, each ended by BEL. No title, target or label can end its sequence early.
 * Immutable.
 *
 * <pre>{@code
 * ansi.osc().title("Importing").hyperlink("https://example.com", "the docs").sequence();
 * }</pre>
 */
public final class Osc {

    private final GatedSequences sequences;

    private Osc(GatedSequences sequences) {
        this.sequences = sequences;
    }

    /** An empty builder for a stream. */
    public static Osc of(Capabilities capabilities) {
        return new Osc(GatedSequences.of(capabilities));
    }

    /** Sets the window's title. Control characters are escaped. */
    public Osc title(String title) {
        return new Osc(sequences.then(Escape.osc("0;" + title)));
    }

    /**
     * Writes the label as an OSC 8 link; if ANSI output is off, the bare label. The target is percent-encoded, and
     * one of more than 2,083 bytes follows the label as text.
     */
    public Osc hyperlink(String target, String label) {
        if (target.isEmpty()) {
            throw new IllegalArgumentException("A link's target must not be empty");
        }
        String start = HyperlinkSequences.linkStart(target);
        return new Osc(
                start == null
                        ? sequences.thenText(label + " (" + target + ")")
                        : sequences.then(start).thenText(label).then(HyperlinkSequences.LINK_END));
    }

    /** The steps in order. If ANSI output is off, only the labels of links remain. */
    public String sequence() {
        return sequences.sequence();
    }

    /** The same as {@link #sequence()}. */
    @Override
    public String toString() {
        return sequence();
    }
}
