package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;

/**
 * The output that a builder such as {@link Cursor} has collected so far. If ANSI output is off, it takes no sequence.
 */
record GatedSequences(boolean gateOpen, String sequence) {

    static GatedSequences of(Capabilities capabilities) {
        return new GatedSequences(capabilities.shouldEmitAnsi(), "");
    }

    /** Adds a sequence, unless ANSI output is off. */
    GatedSequences then(String next) {
        return gateOpen ? new GatedSequences(gateOpen, sequence + next) : this;
    }

    /** Adds text, which is printed whether ANSI output is on or off, with its controls escaped. */
    GatedSequences thenText(String text) {
        return new GatedSequences(gateOpen, sequence + Controls.escape(text));
    }
}
