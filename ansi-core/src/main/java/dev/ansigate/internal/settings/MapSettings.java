package dev.ansigate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Properties held in a map: those of the process where there is no Spring, or those set on one Logback layout. */
final class MapSettings implements Settings {
    private static final String PREFIX = "app.ansi.";
    private static final Set<String> PRINTED_WARNINGS = ConcurrentHashMap.newKeySet();

    private final Map<String, Setting> settings;
    private final @Nullable Consumer<InvalidSettingException> problems;

    MapSettings(Map<String, Setting> byNormalizedName, @Nullable Consumer<InvalidSettingException> problems) {
        this.settings = byNormalizedName;
        this.problems = problems;
    }

    static MapSettings of(Map<String, String> variables, Properties systemProperties) {
        Map<String, Setting> settings = new TreeMap<>();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getKey().startsWith("APP_ANSI_") && variable.getValue() != null) {
                String name = variable.getKey().toLowerCase(Locale.ROOT).replace('_', '.');
                settings.put(
                        Setting.normalize(name),
                        new Setting(name, variable.getValue(), "the variable " + variable.getKey()));
            }
        }
        for (String name : systemProperties.stringPropertyNames()) {
            String value = name.startsWith(PREFIX) ? systemProperties.getProperty(name, "") : "";
            if (!value.isBlank()) {
                settings.put(Setting.normalize(name), new Setting(name, value, "a system property"));
            }
        }
        return new MapSettings(settings, null);
    }

    @Override
    public Optional<Setting> getEvenIfBlank(String name) {
        return settings.isEmpty() ? Optional.empty() : Optional.ofNullable(settings.get(Setting.normalize(name)));
    }

    @Override
    public boolean isEmpty() {
        return settings.isEmpty();
    }

    @Override
    public List<String> namesBelow(String prefix) {
        List<String> names = new ArrayList<>();
        for (Setting setting : settings.values()) {
            String name = setting.name();
            for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                if (Setting.normalize(name.substring(0, dot)).equals(Setting.normalize(prefix))) {
                    names.add(name.substring(dot + 1));
                }
            }
        }
        return names;
    }

    @Override
    public void reject(InvalidSettingException problem) {
        String warning = "AnsiGate ignores a property. " + problem.getMessage() + " " + problem.action();
        if (problems != null) {
            problems.accept(problem);
        } else if (!Settings.isStarterPresent() && PRINTED_WARNINGS.add(warning)) {
            System.err.println(warning);
        }
    }
}
