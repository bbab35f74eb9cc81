package dev.ansigate.logback.internal.compile;

import ch.qos.logback.classic.Level;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a pattern's style words into styles. */
final class PatternStyles {

    private PatternStyles() {}

    /**
     * Returns the style that the words name. Blank words give the style of the level, and unknown words give no style.
     *
     * @param level the event's level, or null if it is none of the usual five
     */
    static Style of(PatternPart.Dialect dialect, String words, @Nullable Level level, LogSettings settings) {
        Theme theme = settings.theme();
        String role = level == null ? "none" : level.levelStr.toLowerCase(Locale.ROOT);
        if (dialect == PatternPart.Dialect.HIGHLIGHT && !settings.isCustomized(role)) {
            return theme.parse(logbacksColor(role));
        }
        String known =
                dialect == PatternPart.Dialect.CLR && theme.tryParse(words).isEmpty()
                        ? knownAmong(words, theme)
                        : words;
        return theme.tryParse(known.isBlank() ? role : known).orElse(Style.NONE);
    }

    /** Warns of the style words that the theme does not know. */
    static void check(List<PatternPart> parts, Theme theme, Consumer<String> problems) {
        for (PatternPart part : parts) {
            if (part instanceof PatternPart.Styled styled) {
                check(styled.words(), theme, problems);
                check(styled.body(), theme, problems);
            } else if (part instanceof PatternPart.StyleChange change && !change.resets()) {
                check(change.words(), theme, problems);
            } else if (part instanceof PatternPart.Composite composite) {
                check(composite.body(), theme, problems);
            }
        }
    }

    private static void check(String words, Theme theme, Consumer<String> problems) {
        try {
            theme.parse(words);
        } catch (IllegalArgumentException e) {
            problems.accept("The style '" + words + "' is ignored: " + e.getMessage());
        }
    }

    private static String knownAmong(String options, Theme theme) {
        return Stream.of(options.split(","))
                .filter(option -> theme.tryParse(option).isPresent())
                .collect(Collectors.joining(" "));
    }

    private static String logbacksColor(String level) {
        return switch (level) {
            case "error" -> "bold red";
            case "warn" -> "red";
            case "info" -> "blue";
            default -> "none";
        };
    }
}
