package dev.ansigate.logformat.internal.settings;

import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code app.ansi.logging.*} properties that a single layout can override.
 *
 * @param patternHidesNothing whether the user has declared that the compact layout may replace any pattern
 * @param highlight null if it is not set, so that it depends on whether a person watches and on the pattern
 * @param fold null if it is not set: then only the compact layout folds frames
 * @param sourceLines whether the compact layout may read source files
 */
public record LogOptions(
        LineLayout layout,
        boolean patternHidesNothing,
        Sanitizer.Mode escapes,
        EventTextWriter.Multiline multiline,
        @Nullable Boolean highlight,
        List<String> applicationPackages,
        @Nullable Boolean fold,
        boolean sourceLines,
        boolean traceFile,
        boolean keyValues,
        List<String> hiddenKeys,
        List<String> shownKeys) {
    public static final String PREFIX = "app.ansi.logging.";

    public static LogOptions defaults(List<String> applicationPackages) {
        return new LogOptions(
                LineLayout.STANDARD,
                /* patternHidesNothing= */ false,
                Sanitizer.Mode.SAFE,
                EventTextWriter.Multiline.KEEP,
                null,
                applicationPackages,
                null,
                /* sourceLines= */ true,
                /* traceFile= */ true,
                false,
                List.of(),
                List.of());
    }

    /** A copy with the values of those properties that are set. */
    public LogOptions overriddenBy(Settings settings) {
        if (settings.isEmpty()) {
            return this;
        }
        Boolean newHighlight = settings.flag(PREFIX + "highlight");
        Boolean newFold = settings.flag(PREFIX + "stack-trace.fold");
        return new LogOptions(
                choice(settings, "layout", layout),
                Objects.requireNonNullElse(settings.flag(PREFIX + "pattern-hides-nothing"), patternHidesNothing),
                choice(settings, "escapes", escapes),
                choice(settings, "multiline", multiline),
                newHighlight != null ? newHighlight : highlight,
                settings.list(PREFIX + "stack-trace.application-packages").orElse(applicationPackages),
                newFold != null ? newFold : fold,
                Objects.requireNonNullElse(settings.flag(PREFIX + "stack-trace.source"), sourceLines),
                Objects.requireNonNullElse(settings.flag(PREFIX + "stack-trace.file"), traceFile),
                Objects.requireNonNullElse(settings.flag(PREFIX + "key-values"), keyValues),
                settings.list(PREFIX + "hidden-keys").orElse(hiddenKeys),
                settings.list(PREFIX + "shown-keys").orElse(shownKeys));
    }

    private static <E extends Enum<E>> E choice(Settings settings, String name, E otherwise) {
        return settings.read(PREFIX + name, setting -> setting.asEnum(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }
}
