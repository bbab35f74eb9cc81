package dev.ansigate.logformat.internal.settings;

/** The values of {@code app.ansi.logging.layout}. */
public enum LineLayout {
    STANDARD,
    COMPACT,
    AUTO;

    /** Whether this value asks for compact lines on a console, which a person watches or not. */
    public boolean asksForCompact(boolean watched) {
        return this == COMPACT || (this == AUTO && watched);
    }
}
