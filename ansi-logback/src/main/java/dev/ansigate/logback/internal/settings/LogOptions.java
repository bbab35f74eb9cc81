package dev.ansigate.logback.internal.settings;

import dev.ansigate.internal.filter.Sanitizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code app.ansi.logging.*} settings that a single layout can override.
 *
 * @param highlight null if it is not set, which leaves it to the pattern
 */
public record LogOptions(
        Sanitizer.Mode escapes,
        boolean indent,
        @Nullable Boolean highlight,
        List<String> applicationPackages,
        boolean fold,
        boolean keyValues,
        ConsoleOptions console) {

    public static LogOptions defaults(List<String> applicationPackages) {
        return new LogOptions(
                Sanitizer.Mode.KEEP_STYLE, false, null, applicationPackages, false, false, ConsoleOptions.DEFAULTS);
    }

    public LogOptions with(ConsoleOptions newConsole) {
        return new LogOptions(escapes, indent, highlight, applicationPackages, fold, keyValues, newConsole);
    }

    /** What a value of the {@code multiline} setting stands for, or null. */
    public static @Nullable Boolean indentsFor(String multiline) {
        return switch (multiline.strip().toLowerCase(Locale.ROOT)) {
            case "indent" -> true;
            case "keep" -> false;
            default -> null;
        };
    }

    /** A copy with the values that are not null. */
    public LogOptions with(
            Sanitizer.@Nullable Mode newEscapes,
            @Nullable Boolean newIndent,
            @Nullable Boolean newHighlight,
            @Nullable List<String> newPackages,
            @Nullable Boolean newFold,
            @Nullable Boolean newKeyValues) {
        return new LogOptions(
                Objects.requireNonNullElse(newEscapes, escapes),
                Objects.requireNonNullElse(newIndent, indent),
                newHighlight != null ? newHighlight : highlight,
                Objects.requireNonNullElse(newPackages, applicationPackages),
                Objects.requireNonNullElse(newFold, fold),
                Objects.requireNonNullElse(newKeyValues, keyValues),
                console);
    }
}
