package dev.ansigate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A source of {@code app.ansi.*} properties. All code that reads a property goes through it, so a property means the
 * same in Spring's {@code Environment}, in a system property and on a Logback encoder.
 */
public interface Settings {

    /** A view of the map, whose keys are {@linkplain Setting#normalize normalized}. Wrong values go to the consumer, else to stderr. */
    static Settings of(Map<String, Setting> settings, @Nullable Consumer<InvalidSettingException> problems) {
        return new MapSettings(settings, problems);
    }

    static Settings of(String name, String value) {
        return of(Map.of(Setting.normalize(name), new Setting(name, value, null)), null);
    }

    static Settings none() {
        return of(Map.of(), null);
    }

    /** The system properties, and where one is missing the environment variable, such as {@code APP_ANSI_WIDTH}. */
    static Settings ofProcess() {
        return MapSettings.of(System.getenv(), System.getProperties());
    }

    static Settings ofVariables(Map<String, String> variables) {
        return MapSettings.of(variables, new Properties());
    }

    /** Whether the starter is on the class path. It reads the process's properties again, from its own sources. */
    static boolean isStarterPresent() {
        return Settings.class.getResource("/dev/ansigate/autoconfigure/AnsiAutoConfiguration.class") != null;
    }

    /** The property, by Spring Boot's relaxed rules for names. */
    Optional<Setting> getEvenIfBlank(String name);

    /** Whether no {@code app.ansi.*} property is set. That is the usual case, in which a reader need not look up each. */
    boolean isEmpty();

    /** The properties below a prefix, by the rest of their names, such as {@code orders.style}. */
    List<String> namesBelow(String prefix);

    /** Throws the exception, which stops a Spring application, or else warns that the property is ignored. */
    void reject(InvalidSettingException problem);

    /** The comment that follows the value in its YAML file, from the {@code #} on; else an empty string. */
    default String yamlCommentAfter(Setting setting) {
        return "";
    }

    /** The property, unless it is missing or blank. */
    default Optional<Setting> get(String name) {
        Optional<Setting> setting = getEvenIfBlank(name);
        return setting.isPresent() && setting.get().value().isEmpty() ? Optional.empty() : setting;
    }

    /** The converted property. It is empty if the property is missing or blank, or was {@linkplain #reject rejected}. */
    default <T> Optional<T> read(String name, Function<Setting, T> converter) {
        try {
            return get(name).map(converter);
        } catch (InvalidSettingException e) {
            reject(e);
            return Optional.empty();
        }
    }

    /** A boolean property, or null if it is not set. */
    default @Nullable Boolean flag(String name) {
        return get(name).isEmpty() ? null : read(name, Setting::asBoolean).orElse(null);
    }

    /** A list, whether it was written with commas or with indexes. It is absent if it has no item. */
    default Optional<List<String>> list(String name) {
        Optional<Setting> commaSeparated = get(name);
        List<String> items = new ArrayList<>();
        if (commaSeparated.isPresent()) {
            items.addAll(List.of(commaSeparated.get().value().strip().split("\\s*,\\s*")));
        } else {
            for (int i = 0; items.size() == i; i++) {
                Optional<Setting> item = getEvenIfBlank(name + "[" + i + "]");
                if (item.isPresent()) {
                    items.add(item.get().value());
                }
            }
        }
        return items.isEmpty() ? Optional.empty() : Optional.of(items);
    }
}
