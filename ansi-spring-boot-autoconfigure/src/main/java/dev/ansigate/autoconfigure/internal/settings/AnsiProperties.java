package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.capability.Overrides;
import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.Audience;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.Environment;

/** The {@code app.ansi.*} properties and Boot's two, checked. */
public record AnsiProperties(
        boolean enabled,
        EnvironmentSettings settings,
        Overrides overrides,
        Theme theme,
        BannerSettings banner,
        boolean diagnose,
        Audience requestLines,
        Audience readyNotice) {

    /** Throws an {@link InvalidSettingException} for the first value that is wrong. */
    public static AnsiProperties from(Environment environment) {
        return from(new EnvironmentSettings(environment));
    }

    /** The properties as they are now. Sources such as {@code @PropertySource} arrive late, but seldom hold any of these. */
    public AnsiProperties reread(Environment environment) {
        EnvironmentSettings now = new EnvironmentSettings(environment);
        return now.isSameAs(settings) ? this : from(now);
    }

    private static AnsiProperties from(EnvironmentSettings settings) {
        if (Boolean.FALSE.equals(settings.flag("app.ansi.enabled"))) {
            return switchedOff(settings);
        }
        Theme theme = ThemeSettings.read(settings);

        return new AnsiProperties(
                true,
                settings,
                overrides(settings),
                theme,
                BannerSettings.from(settings, theme),
                Boolean.TRUE.equals(settings.flag("app.ansi.diagnose")),
                Audience.read(settings, "app.ansi.logging.request-lines"),
                Audience.read(settings, "app.ansi.logging.ready-notice"));
    }

    /** Turning AnsiGate off must work whatever else is set. The roles stay, since application code may name them. */
    private static AnsiProperties switchedOff(EnvironmentSettings settings) {
        Theme theme;
        try {
            theme = ThemeSettings.read(settings);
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
                diagnose,
                Audience.NOBODY,
                Audience.NOBODY);
    }

    private static Overrides overrides(Settings settings) {
        return Overrides.none()
                .enabled(true)
                .completedFrom(settings)
                .consoleAvailable(settings.flag("spring.output.ansi.console-available"))
                .springAnsiEnabled(springAnsiEnabled(settings));
    }

    /** {@code spring.output.ansi.enabled}: true for always, false for never. */
    public static @Nullable Boolean springAnsiEnabled(Settings settings) {
        Optional<Setting> setting = settings.get("spring.output.ansi.enabled");
        return switch (setting.isPresent() ? Setting.normalize(setting.get().value()) : "") {
            case "always" -> true;
            case "never" -> false;
            default -> null;
        };
    }

    /** For the integrations, which keep their hands off while AnsiGate is switched off. */
    public static boolean isEnabledIn(BeanFactory beans) {
        AnsiProperties properties = beans.getBeanProvider(AnsiProperties.class).getIfUnique();
        return properties == null || properties.enabled();
    }
}
