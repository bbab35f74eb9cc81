package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.capability.Overrides;
import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.Environment;

/** The validated {@code app.ansi.*} properties, together with Boot's two {@code spring.output.ansi.*} properties. */
public record AnsiProperties(
        boolean enabled,
        EnvironmentSettings settings,
        Overrides overrides,
        Theme theme,
        BannerSettings banner,
        boolean diagnose,
        NoticeSettings notices) {

    /**
     * Reads the properties from the environment.
     *
     * @throws InvalidSettingException for the first value that is wrong
     */
    public static AnsiProperties from(Environment environment) {
        return from(new EnvironmentSettings(environment));
    }

    /**
     * Returns the properties as the environment has them now, or this same object if they are known to be unchanged.
     * Sources such as {@code @PropertySource} arrive late, but seldom hold any of AnsiGate's properties.
     */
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
                NoticeSettings.from(settings));
    }

    /**
     * Returns the properties for {@code app.ansi.enabled=false}. Turning AnsiGate off must work whatever else is set,
     * so no wrong value is rejected. The theme is still read, since application code may name its roles.
     */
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
                NoticeSettings.NONE);
    }

    private static Overrides overrides(Settings settings) {
        return Overrides.none()
                .enabled(true)
                .completedFrom(settings)
                .consoleAvailable(settings.flag("spring.output.ansi.console-available"))
                .springAnsiEnabled(springAnsiEnabled(settings));
    }

    /**
     * Returns {@code spring.output.ansi.enabled} as true for {@code always}, false for {@code never}, and otherwise
     * null.
     */
    public static @Nullable Boolean springAnsiEnabled(Settings settings) {
        Optional<Setting> setting = settings.get("spring.output.ansi.enabled");
        return switch (setting.isPresent() ? Setting.normalize(setting.get().value()) : "") {
            case "always" -> true;
            case "never" -> false;
            default -> null;
        };
    }

    /**
     * Returns whether AnsiGate is enabled in the context, as it is taken to be if the context has no unique properties
     * bean. The integrations with other libraries check this, and change nothing while AnsiGate is off.
     */
    public static boolean isEnabledIn(BeanFactory beans) {
        AnsiProperties properties = beans.getBeanProvider(AnsiProperties.class).getIfUnique();
        return properties == null || properties.enabled();
    }
}
