package dev.ansigate.test.internal;

import dev.ansigate.style.Style;

/** What one cell holds: a cluster, a space if it is blank, or nothing in the right half of a wide cluster. */
public record GridCell(String text, Style style) {
    static final GridCell BLANK = new GridCell(" ", Style.NONE);

    /** An erased cell keeps the background of the style in force, as in xterm. */
    static GridCell erasedIn(Style style) {
        return style.background() == null ? BLANK : new GridCell(" ", Style.NONE.bg(style.background()));
    }

    boolean isRightHalf() {
        return text.isEmpty();
    }
}
