package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.Payloads;
import dev.ansigate.internal.controls.Controls;

/**
 * Builds operating-system commands, each ended by BEL. No title, target or label can end its sequence early.
 * Immutable.
 *
 * <pre>{@code
 * ansi.osc().title("Importing").hyperlink("https://example.com", "the docs").sequence();
 * }</pre>
 */
public final class Osc {

    private final Steps steps;

    private Osc(Steps steps) {
        this.steps = steps;
    }

    /** An empty builder for a stream. */
    public static Osc of(Capabilities capabilities) {
        return new Osc(Steps.of(capabilities));
    }

    /** Sets the window's title. Control characters are spelt out. */
    public Osc title(String title) {
        return new Osc(steps.then(Escape.osc("0;" + title)));
    }

    /**
     * Writes the label as an OSC 8 link; while the gate is shut, the bare label. The target is percent-encoded, and
     * one of more than 2,083 bytes follows the label as text.
     */
    public Osc hyperlink(String target, String label) {
        if (target.isEmpty()) {
            throw new IllegalArgumentException("A link's target must not be empty");
        }
        String start = Payloads.linkStart(target);
        return start == null
                ? text(label + " (" + target + ")")
                : new Osc(new Osc(steps.then(start)).text(label).steps.then(Payloads.LINK_END));
    }

    /** The steps in order. While the gate is shut, only the labels of links remain. */
    public String sequence() {
        return steps.sequence();
    }

    /** The same as {@link #sequence()}. */
    @Override
    public String toString() {
        return sequence();
    }

    private Osc text(String text) {
        return new Osc(new Steps(steps.open(), steps.sequence() + Controls.escape(text)));
    }
}
