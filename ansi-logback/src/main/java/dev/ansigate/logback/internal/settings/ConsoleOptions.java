package dev.ansigate.logback.internal.settings;

import dev.ansigate.internal.highlight.Highlighter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of the compact layout, and the user's rules for highlighting.
 *
 * @param jsonMask why Boot's JSON format may be hiding something, or null if it is known not to
 */
public record ConsoleOptions(
        LineLayout layout,
        Set<String> hiddenKeys,
        List<Highlighter.Rule> rules,
        @Nullable String jsonMask) {
    public static final ConsoleOptions DEFAULTS =
            new ConsoleOptions(LineLayout.STANDARD, Set.of(), List.of(), "its settings are not known");
}
