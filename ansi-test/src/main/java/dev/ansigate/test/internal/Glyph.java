package dev.ansigate.test.internal;

import dev.ansigate.style.Style;

/** What one cell holds: a cluster, a space if it is blank, or nothing in the right half of a wide cluster. */
public record Glyph(String text, Style style) {
    static final Glyph BLANK = new Glyph(" ", Style.NONE);

    /** An erased cell keeps the background of the style in force, as in xterm. */
    static Glyph erasedIn(Style style) {
        return style.background() == null ? BLANK : new Glyph(" ", Style.NONE.bg(style.background()));
    }

    boolean isRightHalf() {
        return text.isEmpty();
    }
}
