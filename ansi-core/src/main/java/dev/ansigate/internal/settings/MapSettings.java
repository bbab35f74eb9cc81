package dev.ansigate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Properties held in a map: those of the process where there is no Spring, or those set on one Logback layout. */
public final class MapSettings implements Settings {
    private static final String PREFIX = "app.ansi.";
    private static final Set<String> PRINTED_WARNINGS = ConcurrentHashMap.newKeySet();

    /** By normalized name. */
    private final Map<String, Setting> settings = new TreeMap<>();

    private final @Nullable Consumer<InvalidSettingException> problems;

    /** The consumer hears of wrong values. Without one they are reported on stderr. */
    public MapSettings(@Nullable Consumer<InvalidSettingException> problems) {
        this.problems = problems;
    }

    public static MapSettings empty() {
        return new MapSettings(null);
    }

    /** The system properties, and where one is missing the environment variable, such as {@code APP_ANSI_WIDTH}. */
    public static MapSettings ofProcess() {
        MapSettings process = ofVariables(System.getenv());
        for (String name : System.getProperties().stringPropertyNames()) {
            String value = name.startsWith(PREFIX) ? System.getProperty(name, "") : "";
            if (!value.isBlank()) {
                process.put(name, new Setting(name, value, "a system property"));
            }
        }
        return process;
    }

    public static MapSettings ofVariables(Map<String, String> variables) {
        MapSettings settings = new MapSettings(null);
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getKey().startsWith("APP_ANSI_") && variable.getValue() != null) {
                String name = variable.getKey().toLowerCase(Locale.ROOT).replace('_', '.');
                settings.put(name, new Setting(name, variable.getValue(), "the variable " + variable.getKey()));
            }
        }
        return settings;
    }

    /** Whether the starter is on the class path. It reads the process's properties again, through Spring. */
    public static boolean isStarterPresent() {
        return MapSettings.class.getResource("/dev/ansigate/autoconfigure/AnsiAutoConfiguration.class") != null;
    }

    /** Sets a property. The setting's own name is the one that a warning shows. */
    public MapSettings put(String name, Setting setting) {
        settings.put(Setting.normalize(name), setting);
        return this;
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
        } else if (!isStarterPresent() && PRINTED_WARNINGS.add(warning)) {
            System.err.println(warning);
        }
    }
}
