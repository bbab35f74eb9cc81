package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.Setting;
import dev.ansigate.autoconfigure.internal.settings.Settings;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.logback.internal.settings.ConsoleOptions;
import dev.ansigate.logback.internal.settings.LineLayout;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;

/** Reads the properties of the compact layout and of the user's rules for highlighting. */
final class ConsoleSettings {
    private static final String RULES = "app.ansi.logging.highlight-rules";
    private static final String JSON_CUSTOMIZER =
            "org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer";

    private ConsoleSettings() {}

    /** @throws InvalidSettingException for the first value that is wrong */
    static ConsoleOptions from(Settings settings, Theme theme, boolean provisional) {
        LineLayout layout = settings.get("app.ansi.logging.layout")
                .map(setting -> setting.as(LineLayout::named, "standard, compact or auto"))
                .orElse(LineLayout.STANDARD);
        List<Highlighter.Rule> rules = new ArrayList<>();
        for (String name : settings.childrenOf(RULES)) {
            rule(settings, RULES + "." + name, theme, provisional).ifPresent(rules::add);
        }
        return new ConsoleOptions(
                layout,
                Set.copyOf(settings.list("app.ansi.logging.hidden-keys")),
                rules,
                layout == LineLayout.STANDARD ? ConsoleOptions.DEFAULTS.jsonMask() : jsonMask(settings));
    }

    private static Optional<Highlighter.Rule> rule(Settings settings, String prefix, Theme theme, boolean provisional) {
        Optional<Setting> style = settings.getEvenIfBlank(prefix + ".style");
        Optional<Setting> pattern = settings.get(prefix + ".pattern");
        Optional<Setting> words = settings.get(prefix + ".words").or(() -> settings.get(prefix + ".words[0]"));
        if (pattern.isPresent() && words.isPresent()) {
            throw pattern.get().invalid("The rule has words too.", "Make two rules of it.");
        }
        if (pattern.isEmpty() && words.isEmpty()) {
            if (style.isPresent()) {
                throw style.get()
                        .invalid(
                                "The rule has nothing to match.",
                                "Set " + prefix + ".words or " + prefix + ".pattern.");
            }
            return Optional.empty();
        }
        Pattern regex = pattern.isPresent() ? compile(pattern.get()) : anyOf(settings.list(prefix + ".words"));
        if (style.isEmpty()) {
            throw pattern.or(() -> words)
                    .orElseThrow()
                    .invalid("The rule has no style.", "Set " + prefix + ".style, such as 'bold red'.");
        }
        // A Theme bean may yet bring the role.
        return provisional && theme.tryParse(style.get().value()).isEmpty()
                ? Optional.empty()
                : Optional.of(new Highlighter.Rule(regex, style.get().asStyle(theme)));
    }

    private static Pattern compile(Setting setting) {
        try {
            return Pattern.compile(setting.value());
        } catch (PatternSyntaxException e) {
            throw setting.invalid(
                    "It is no regular expression: " + e.getDescription() + " near index " + e.getIndex() + ".",
                    "Correct it. In a .properties file, write each backslash twice.");
        }
    }

    private static Pattern anyOf(List<String> words) {
        return Pattern.compile(words.stream()
                .filter(word -> !word.isEmpty())
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\p{L}\\p{N}_])(?:", ")(?![\\p{L}\\p{N}_])")));
    }

    private static @Nullable String jsonMask(Settings settings) {
        for (String key : List.of("include", "exclude", "customizer", "context", "stacktrace")) {
            if (settings.hasAnyAt("logging.structured.json." + key)) {
                return "logging.structured.json." + key + " may hide something";
            }
        }
        try {
            ClassLoader loader = Objects.requireNonNullElseGet(
                    ClassUtils.getDefaultClassLoader(), ClassLoader::getSystemClassLoader);
            return PropertiesLoaderUtils.loadAllProperties("META-INF/spring.factories", loader)
                            .containsKey(JSON_CUSTOMIZER)
                    ? "a JSON customizer in spring.factories may hide something"
                    : null;
        } catch (IOException e) {
            return "spring.factories cannot be searched for JSON customizers";
        }
    }
}
