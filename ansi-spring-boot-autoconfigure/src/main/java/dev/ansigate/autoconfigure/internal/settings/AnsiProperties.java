package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.Environment;

/** The {@code app.ansi.*} properties and Boot's two, checked. */
public record AnsiProperties(
        boolean enabled, Settings settings, Overrides overrides, Theme theme, BannerSettings banner, boolean diagnose) {

    /** Throws an {@link InvalidSettingException} for the first value that is wrong. */
    public static AnsiProperties from(Environment environment) {
        Settings settings = new Settings(environment);
        if (Boolean.FALSE.equals(settings.flag("app.ansi.enabled"))) {
            return switchedOff(settings);
        }
        Theme theme = theme(settings.below("app.ansi.theme"));
        return new AnsiProperties(
                true,
                settings,
                overrides(settings),
                theme,
                BannerSettings.from(settings, theme),
                Boolean.TRUE.equals(settings.flag("app.ansi.diagnose")));
    }

    public Capabilities detect(StandardStream stream) {
        return Capabilities.detect(stream, overrides);
    }

    /** A file is read elsewhere and later, so of this process's surroundings only a ban on colour counts. */
    public Capabilities filesGate() {
        return Boolean.TRUE.equals(settings.flag("app.ansi.logging.color-files"))
                ? Capabilities.probe(
                        Map.of("NO_COLOR", System.getenv().getOrDefault("NO_COLOR", "")),
                        false,
                        overrides.forceColor(true))
                : Capabilities.plain();
    }

    /** The way out must work whatever else is set. The roles stay, since the application's code may name them. */
    private static AnsiProperties switchedOff(Settings settings) {
        Theme theme;
        try {
            theme = theme(settings.below("app.ansi.theme"));
        } catch (InvalidSettingException wrongRole) {
            theme = Theme.defaults();
        }
        boolean diagnose =
                settings.get("app.ansi.diagnose").filter(Setting::isTrue).isPresent();
        return new AnsiProperties(
                false,
                settings,
                Overrides.none().enabled(false),
                theme,
                new BannerSettings(false, List.of()),
                diagnose);
    }

    private static Overrides overrides(Settings settings) {
        return Overrides.none()
                .enabled(true)
                .noColor(settings.flag("app.ansi.no-color"))
                .forceColor(settings.flag("app.ansi.force-color"))
                .colorModel(settings.get("app.ansi.color-model")
                        .map(Setting::asColorModel)
                        .orElse(null))
                .hyperlinks(settings.flag("app.ansi.hyperlinks"))
                .width(settings.get("app.ansi.width").map(Setting::asCells).orElse(null))
                .consoleAvailable(settings.flag("spring.output.ansi.console-available"))
                .springAnsiEnabled(bootsMode(settings));
    }

    /** {@code spring.output.ansi.enabled}: true for always, false for never. */
    public static @Nullable Boolean bootsMode(Settings settings) {
        return settings.get("spring.output.ansi.enabled")
                .map(setting -> Setting.fold(setting.value()))
                .filter(mode -> mode.equals("always") || mode.equals("never"))
                .map("always"::equals)
                .orElse(null);
    }

    /** For the integrations, which keep their hands off while AnsiGate is switched off. */
    public static boolean isEnabledIn(BeanFactory beans) {
        AnsiProperties properties = beans.getBeanProvider(AnsiProperties.class).getIfUnique();
        return properties == null || properties.enabled();
    }

    /** A role may be defined through others, in whatever order they were written. */
    private static Theme theme(Map<String, Setting> roles) {
        Theme theme = Theme.defaults();
        while (!roles.isEmpty()) {
            String role = roles.keySet().stream()
                    .filter(name -> !usesAnother(name, roles))
                    .findFirst()
                    .orElse(roles.keySet().iterator().next());
            Setting setting = Objects.requireNonNull(roles.remove(role));
            Style style = setting.asStyle(theme);
            try {
                // Like any blank property, a blank role keeps its default.
                theme = theme.with(
                        role, setting.value().isEmpty() ? theme.tryParse(role).orElse(style) : style);
            } catch (IllegalArgumentException e) {
                throw setting.invalid(e.getMessage() + ".", "Give the role another name.");
            }
        }
        return theme;
    }

    private static boolean usesAnother(String role, Map<String, Setting> pending) {
        Set<String> words = Stream.of(
                        Objects.requireNonNull(pending.get(role)).value().split("[\\s,]+"))
                .map(Setting::fold)
                .collect(Collectors.toSet());
        return pending.keySet().stream().anyMatch(other -> !other.equals(role) && words.contains(Setting.fold(other)));
    }
}
