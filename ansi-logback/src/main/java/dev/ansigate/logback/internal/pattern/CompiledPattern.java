package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.PatternLayout;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.escape.internal.Payloads;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A pattern that is parsed and has its converters. Linking it to a gate and a theme gives a {@link Program}. */
public final class CompiledPattern {

    /** A converter that fails on every event, each time differently, must not fill the memory. */
    private static final int MAX_WARNINGS = 32;

    private final String pattern;
    private final PatternLayout layout;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final List<Part> parts;

    public CompiledPattern(String pattern, PatternLayout layout, boolean ensureThrowable) {
        this.pattern = pattern;
        this.layout = layout;
        this.parts = Converters.bind(PatternParser.parse(pattern, this::warn), layout, ensureThrowable, this::warn);
    }

    /** Warns of the style words that the theme does not know. */
    public void checkStyles(LogSettings settings) {
        if (!settings.provisional()) {
            checkStyles(parts, settings.theme());
        }
    }

    /** Links for a console stream, or for plain output if that is null. */
    public Program link(LogSettings settings, LogOptions options, @Nullable StandardStream stream) {
        checkStyles(settings);
        return new Program(parts, settings, options, stream, this::warn);
    }

    private void checkStyles(List<Part> within, Theme theme) {
        for (Part part : within) {
            if (part instanceof Part.Styled styled) {
                checkStyle(styled.words(), theme);
                checkStyles(styled.body(), theme);
            } else if (part instanceof Part.Switch change && !change.resets()) {
                checkStyle(change.words(), theme);
            } else if (part instanceof Part.Value value) {
                checkStyles(value.inside(), theme);
            }
        }
    }

    private void checkStyle(String words, Theme theme) {
        try {
            theme.parse(words);
        } catch (IllegalArgumentException e) {
            warn("The style '" + words + "' is ignored: " + e.getMessage());
        }
    }

    private void warn(String problem) {
        if (warned.size() < MAX_WARNINGS && warned.add(problem)) {
            layout.addWarn(Payloads.visible(
                    problem + (problem.endsWith("?") ? "" : ".") + " In the pattern \"" + pattern + "\""));
        }
    }
}
