package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.style.Color;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The {@code app.ansi.banner.*} settings. */
public record BannerSettings(boolean markup, List<Color> gradient) {
    private static final String GRADIENT = "app.ansi.banner.gradient";

    static BannerSettings from(Settings settings, Theme theme) {
        if (settings.isEmpty()) {
            return new BannerSettings(/* markup= */ false, List.of());
        }
        List<Setting> given = new ArrayList<>();
        settings.getEvenIfBlank(GRADIENT).ifPresent(given::add);
        for (int i = 0; given.size() == i; i++) {
            settings.getEvenIfBlank(GRADIENT + "[" + i + "]").ifPresent(given::add);
        }
        List<Color> stops = new ArrayList<>();
        for (Setting setting : given) {
            ThemeSettings.checkNoColorBecameAComment(setting, theme, settings);
            Pattern.compile("[^\\s,(]+(\\([^)]*\\))?")
                    .matcher(setting.value())
                    .results()
                    .forEach(word -> stops.add(stop(word.group(), setting, theme)));
        }
        return new BannerSettings(Boolean.TRUE.equals(settings.flag("app.ansi.banner.markup")), stops);
    }

    private static Color stop(String word, Setting setting, Theme theme) {
        String action = "Write colours separated by commas, such as '#ff8800,#8800ff'.";
        Color color;
        try {
            color = theme.parse(word).foreground();
        } catch (IllegalArgumentException e) {
            throw setting.invalid(String.valueOf(e.getMessage()), action);
        }
        if (color == null || color.equals(Color.DEFAULT)) {
            throw setting.invalid("'" + word + "' is not a colour that can be blended.", action);
        }
        return color;
    }
}
