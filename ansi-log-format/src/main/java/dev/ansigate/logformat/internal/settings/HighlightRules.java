package dev.ansigate.logformat.internal.settings;

import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Reads the user's rules from {@code app.ansi.logging.highlight-rules}. */
public final class HighlightRules {
    private static final String RULES = "app.ansi.logging.highlight-rules";
    private static final String RIGHT_FORM = "Give each rule a name, a style, and words or a pattern. In YAML:"
            + " highlight-rules: { orders: { pattern: 'ORD-\\d+', style: cyan } }";

    private HighlightRules() {}

    /**
     * Returns the valid rules. While the theme is provisional, a rule with an unknown style is skipped without an
     * error, since a {@code Theme} bean may still define that style.
     */
    public static List<Highlighter.Rule> read(Settings settings, Theme theme, boolean provisional) {
        settings.get(RULES).ifPresent(text -> settings.reject(text.invalid("It is no map of rules.", RIGHT_FORM)));
        List<Highlighter.Rule> rules = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String below : settings.namesBelow(RULES)) {
            try {
                String name = nameOfRule(below, settings);
                if (seen.add(Setting.normalize(name))) {
                    rule(settings, RULES + "." + name, theme, provisional).ifPresent(rules::add);
                }
            } catch (InvalidSettingException e) {
                settings.reject(e);
            }
        }
        return rules;
    }

    private static String nameOfRule(String below, Settings settings) {
        boolean inAList = below.matches("\\[\\d+].*");
        Optional<Setting> misplaced = inAList
                ? settings.getEvenIfBlank(RULES + below)
                : below.contains(".") ? Optional.empty() : settings.get(RULES + "." + below);
        if (misplaced.isPresent()) {
            throw misplaced.get().invalid(inAList ? "The rules are a map, not a list." : "It is no rule.", RIGHT_FORM);
        }
        return below.split("\\.", 2)[0];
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
        Pattern regex = pattern.isPresent()
                ? compile(pattern.get())
                : anyOf(settings.list(prefix + ".words").orElse(List.of()));
        style.ifPresent(setting -> ThemeSettings.checkNoColorBecameAComment(setting, theme, settings));
        if (style.isEmpty() || style.get().value().isEmpty()) {
            throw style.or(() -> pattern)
                    .or(() -> words)
                    .orElseThrow()
                    .invalid("The rule has no style.", "Set " + prefix + ".style, such as 'bold red'.");
        }
        return provisional && theme.tryParse(style.get().value()).isEmpty()
                ? Optional.empty()
                : Optional.of(new Highlighter.Rule(regex, ThemeSettings.style(style.get(), theme, settings)));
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
}
