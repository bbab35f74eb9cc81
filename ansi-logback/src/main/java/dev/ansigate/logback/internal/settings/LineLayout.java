package dev.ansigate.logback.internal.settings;

import dev.ansigate.capability.Capabilities;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values of {@code app.ansi.logging.layout}. */
public enum LineLayout {
    STANDARD,
    COMPACT,
    AUTO;

    /** Null for a value that is none of them. */
    public static @Nullable LineLayout named(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "standard" -> STANDARD;
            case "compact" -> COMPACT;
            case "auto" -> AUTO;
            default -> null;
        };
    }

    /** Whether a console with this gate is to get compact lines. */
    public boolean isCompactOn(Capabilities console) {
        return this == COMPACT || (this == AUTO && console.isWatched());
    }
}
