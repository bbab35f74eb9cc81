package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;

/** The values of {@code app.ansi.logging.layout}. */
public enum LineLayout {
    STANDARD,
    COMPACT,
    AUTO;

    /** Whether a console with this gate is to get compact lines. */
    public boolean isCompactOn(Capabilities console) {
        return this == COMPACT || (this == AUTO && console.isWatched());
    }
}
