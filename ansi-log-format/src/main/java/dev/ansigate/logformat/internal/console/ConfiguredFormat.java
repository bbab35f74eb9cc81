package dev.ansigate.logformat.internal.console;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an adapter knows about the pattern or JSON format that compact lines would replace. */
public interface ConfiguredFormat {
    /** Returns why the format may hide text that compact lines would show, or null if it is known to hide nothing. */
    @Nullable
    String reasonItMayMask();

    /** Whether a pattern alone shapes the line. Only then can the user declare that the format hides nothing. */
    default boolean isPatternAlone() {
        return false;
    }

    /** Whether the format has none of the parts of a log line, and so may be writing data for another program. */
    default boolean looksLikeData() {
        return false;
    }

    /** The MDC keys that the format names. Compact lines show only those, if there are any. */
    default Set<String> namedContextKeys() {
        return Set.of();
    }
}
