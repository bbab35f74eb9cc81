package dev.ansigate.internal;

import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the theme from {@code app.ansi.theme.*}, and styles from other properties. */
public final class ThemeSettings {
    private static final String PREFIX = "app.ansi.theme";

    private ThemeSettings() {}

    /** A role may be defined through others, in whatever order they were written. */
    public static Theme read(Settings settings) {
        Map<String, Setting> pending = roles(settings);
        Theme theme = Theme.defaults();
        while (!pending.isEmpty()) {
            String role = pending.keySet().stream()
                    .filter(name -> !usesAnother(name, pending))
                    .findFirst()
                    .orElse(pending.keySet().iterator().next());
            try {
                theme = withRole(theme, role, Objects.requireNonNull(pending.remove(role)), settings);
            } catch (InvalidSettingException e) {
                settings.reject(e);
            }
        }
        return theme;
    }

    /** The property of each role that has one, blank ones too. */
    public static Map<String, Setting> roles(Settings settings) {
        Map<String, Setting> roles = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (String name : settings.namesBelow(PREFIX)) {
            if (seen.add(Setting.normalize(name))) {
                settings.getEvenIfBlank(PREFIX + "." + name)
                        .ifPresent(setting -> roles.put(name.replace('.', '-'), setting));
            }
        }
        return roles;
    }

    public static Style style(Setting setting, Theme theme, Settings settings) {
        checkNoColorBecameAComment(setting, theme, settings);
        try {
            return theme.parse(setting.value());
        } catch (IllegalArgumentException e) {
            throw setting.invalid(
                    String.valueOf(e.getMessage()), "Write a style such as 'bold red' or '#ff8800 on blue'.");
        }
    }

    /** YAML reads {@code error: bold #ff0000} as {@code bold}. Only the file can tell that something was lost. */
    public static void checkNoColorBecameAComment(Setting setting, Theme theme, Settings settings) {
        String comment = settings.yamlCommentAfter(setting);
        if (!comment.isEmpty() && theme.tryParse(comment).isPresent()) {
            throw setting.invalid(
                    "YAML took " + comment + " for a comment.",
                    "Quote it: \"" + (setting.value() + " " + comment).strip() + "\"");
        }
    }

    private static Theme withRole(Theme theme, String role, Setting setting, Settings settings) {
        Style style = style(setting, theme, settings);
        try {
            // Like any blank property, a blank role keeps its default.
            return theme.with(
                    role, setting.value().isEmpty() ? theme.tryParse(role).orElse(style) : style);
        } catch (IllegalArgumentException e) {
            throw setting.invalid(e.getMessage() + ".", "Give the role another name.");
        }
    }

    private static boolean usesAnother(String role, Map<String, Setting> pending) {
        Set<String> words = Stream.of(
                        Objects.requireNonNull(pending.get(role)).value().split("[\\s,]+"))
                .map(Setting::normalize)
                .collect(Collectors.toSet());
        return pending.keySet().stream()
                .anyMatch(other -> !other.equals(role) && words.contains(Setting.normalize(other)));
    }
}
