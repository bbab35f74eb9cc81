package dev.ansigate.logback;

import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.logback.internal.settings.ConsoleOptions;
import dev.ansigate.logback.internal.settings.LineLayout;
import dev.ansigate.logback.internal.settings.LogOptions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What was set on one layout. Choices are strings, since Logback would take an enum's name only in capitals. */
final class LayoutProperties {

    String destination = "auto";

    @Nullable
    String escapes;

    @Nullable
    String multiline;

    @Nullable
    Boolean highlight;

    @Nullable
    String applicationPackages;

    @Nullable
    Boolean foldStackTraces;

    @Nullable
    Boolean keyValues;

    @Nullable
    String lineLayout;

    @Nullable
    String hiddenKeys;

    static String word(String value) {
        return value.strip().toLowerCase(Locale.ROOT);
    }

    void check(Consumer<String> warnings) {
        if (!List.of("auto", "stdout", "stderr", "plain").contains(destination)) {
            warnings.accept("The destination '" + destination + "' is ignored. Write auto, stdout, stderr or plain.");
        }
        if (escapes != null && Sanitizer.Mode.named(escapes) == null) {
            warnings.accept("The escapes value '" + escapes + "' is ignored. Write safe, strip, show or raw.");
        }
        if (lineLayout != null && LineLayout.named(lineLayout) == null) {
            warnings.accept("The lineLayout value '" + lineLayout + "' is ignored. Write standard, compact or auto.");
        }
        if (multiline != null && LogOptions.indentsFor(multiline) == null) {
            warnings.accept("The multiline value '" + multiline + "' is ignored. Write keep or indent.");
        }
    }

    @Nullable
    LineLayout layout() {
        return lineLayout == null ? null : LineLayout.named(lineLayout);
    }

    LogOptions over(LogOptions shared) {
        ConsoleOptions console = shared.console();
        return shared.with(new ConsoleOptions(
                        Objects.requireNonNullElse(layout(), console.layout()),
                        hiddenKeys == null
                                ? console.hiddenKeys()
                                : Set.copyOf(List.of(hiddenKeys.strip().split("\\s*,\\s*"))),
                        console.rules(),
                        console.jsonMask()))
                .with(
                        escapes == null ? null : Sanitizer.Mode.named(escapes),
                        multiline == null ? null : LogOptions.indentsFor(multiline),
                        highlight,
                        applicationPackages == null
                                ? null
                                : List.of(applicationPackages.strip().split("[\\s,]+")),
                        foldStackTraces,
                        keyValues);
    }
}
