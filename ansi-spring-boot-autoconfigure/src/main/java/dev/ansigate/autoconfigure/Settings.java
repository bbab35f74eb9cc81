package dev.ansigate.autoconfigure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;

/**
 * Looks properties up by Boot's relaxed names. It stands in for {@code @ConfigurationProperties}, since the values
 * are needed before any bean exists, and each needs its origin for an error message.
 */
final class Settings {

    static final String PREFIX = "app.ansi.";

    private final Environment environment;
    private final List<ConfigurationPropertySource> sources = new ArrayList<>();
    private final List<ConfigurationPropertyName> present = new ArrayList<>();

    Settings(Environment environment) {
        this.environment = environment;
        ConfigurationPropertyName root = ConfigurationPropertyName.of("app.ansi");
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            sources.add(source);
            if (source instanceof IterableConfigurationPropertySource names
                    && source.containsDescendantOf(root) != ConfigurationPropertyState.ABSENT) {
                names.stream().filter(root::isAncestorOf).forEach(present::add);
            }
        }
    }

    /** The property, unless it is missing or blank. */
    Optional<Setting> get(String name) {
        return getEvenIfBlank(name).filter(setting -> !setting.value().isEmpty());
    }

    Optional<Setting> getEvenIfBlank(String name) {
        return find(ConfigurationPropertyName.of(name));
    }

    @Nullable
    Boolean flag(String name) {
        return get(name).map(Setting::asBoolean).orElse(null);
    }

    /** A list, whether it was written with commas or with indexes. */
    List<String> list(String name) {
        if (get(name).isEmpty() && get(name + "[0]").isEmpty()) {
            return List.of();
        }
        return Binder.get(environment).bind(name, Bindable.listOf(String.class)).orElseGet(List::of).stream()
                .map(String::strip)
                .toList();
    }

    /** The properties below a prefix, blank ones too, by the rest of their names. */
    Map<String, Setting> below(String prefix) {
        ConfigurationPropertyName parent = ConfigurationPropertyName.of(prefix);
        Map<String, Setting> found = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (ConfigurationPropertyName name : present) {
            if (parent.isAncestorOf(name)) {
                String rest =
                        name.subName(parent.getNumberOfElements()).toString().replace('.', '-');
                if (seen.add(Setting.fold(rest))) {
                    find(name).ifPresent(setting -> found.put(rest, setting));
                }
            }
        }
        return found;
    }

    private Optional<Setting> find(ConfigurationPropertyName name) {
        for (ConfigurationPropertySource source : sources) {
            ConfigurationProperty property = source.getConfigurationProperty(name);
            if (property != null) {
                String value =
                        environment.resolvePlaceholders(property.getValue().toString());
                return Optional.of(new Setting(
                        name.toString(), value.replace('\u00a0', ' ').strip(), property.getOrigin()));
            }
        }
        return Optional.empty();
    }
}
