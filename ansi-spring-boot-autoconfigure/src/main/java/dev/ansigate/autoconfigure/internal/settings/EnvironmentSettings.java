package dev.ansigate.autoconfigure.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.style.Theme;
import dev.ansigate.style.internal.SpellingSuggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.origin.OriginProvider;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;

/**
 * Looks properties up by Boot's relaxed names. It stands in for {@code @ConfigurationProperties}, since the values
 * are needed before any bean exists, and each needs its origin for an error message.
 */
public final class EnvironmentSettings implements Settings {

    private static final String PREFIX = "app.ansi.";

    private final Environment environment;
    private final List<ConfigurationPropertySource> sources = new ArrayList<>();
    private final List<ConfigurationPropertyName> present = new ArrayList<>();

    /** Whether a source cannot list its properties, as JNDI cannot, and so may have some that are not in {@link #present}. */
    private boolean hasUnlistedSource;

    private final List<String> valuesWhenRead = new ArrayList<>();

    EnvironmentSettings(Environment environment) {
        this.environment = environment;
        ConfigurationPropertyName root = ConfigurationPropertyName.of("app.ansi");
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            sources.add(source);
            if (source.containsDescendantOf(root) == ConfigurationPropertyState.ABSENT) {
                continue;
            }
            if (source instanceof IterableConfigurationPropertySource names) {
                names.stream().filter(root::isAncestorOf).forEach(present::add);
            } else {
                hasUnlistedSource = true;
            }
        }
        List<ConfigurationPropertyName> names = new ArrayList<>(present);
        names.add(ConfigurationPropertyName.of("spring.output.ansi.enabled"));
        names.add(ConfigurationPropertyName.of("spring.output.ansi.console-available"));
        for (ConfigurationPropertyName name : names) {
            ConfigurationProperty property = propertyOf(name);
            valuesWhenRead.add(name + "=" + (property == null ? "" : property.getValue()));
        }
    }

    /**
     * Returns whether these settings and the earlier ones are known to hold the same properties. They are not if a
     * value has a placeholder, which may resolve differently by now.
     */
    boolean isSameAs(EnvironmentSettings earlier) {
        return !hasUnlistedSource
                && !earlier.hasUnlistedSource
                && valuesWhenRead.equals(earlier.valuesWhenRead)
                && !valuesWhenRead.toString().contains("${");
    }

    @Override
    public boolean isEmpty() {
        return present.isEmpty() && !hasUnlistedSource;
    }

    @Override
    public Optional<Setting> getEvenIfBlank(String name) {
        return isEmpty() && name.startsWith(PREFIX) ? Optional.empty() : find(ConfigurationPropertyName.of(name));
    }

    @Override
    public void reject(InvalidSettingException problem) {
        throw problem;
    }

    /**
     * Returns the items of a list property. It uses Boot's binder, which takes the whole list from one property source
     * and never mixes the items of several.
     */
    @Override
    public Optional<List<String>> list(String name) {
        if (get(name).isEmpty() && get(name + "[0]").isEmpty()) {
            return Optional.empty();
        }
        // Quotes around the whole list end up on its first and last item.
        return Optional.of(
                        Binder.get(environment).bind(name, Bindable.listOf(String.class)).orElseGet(List::of).stream()
                                .map(item -> Setting.trim(item).replaceAll("^[\"']|[\"']$", ""))
                                .toList())
                .filter(items -> !items.isEmpty());
    }

    @Override
    public List<String> namesBelow(String prefix) {
        ConfigurationPropertyName parent = ConfigurationPropertyName.of(prefix);
        List<String> names = new ArrayList<>();
        for (ConfigurationPropertyName name : present) {
            if (parent.isAncestorOf(name)) {
                names.add(name.subName(parent.getNumberOfElements()).toString());
            }
        }
        return names;
    }

    @Override
    public String yamlCommentAfter(Setting setting) {
        String line = yamlLine(setting.origin());
        int hash = line.indexOf(" #", line.indexOf(':'));
        return hash < 0
                        || setting.value().contains("#")
                        || line.substring(0, hash).stripTrailing().matches(".*['\"]")
                ? ""
                : line.substring(hash + 1).split("\\s#\\s", 2)[0].strip();
    }

    private static String yamlLine(@Nullable Object origin) {
        Object source = origin instanceof OriginProvider provider ? provider.getOrigin() : origin;
        if (source instanceof TextResourceOrigin text && text.getLocation() != null) {
            Resource file = text.getResource();
            if (file != null && String.valueOf(file.getFilename()).matches("(?i).*\\.ya?ml")) {
                try {
                    return TextFiles.decode(file.getContentAsByteArray(), UTF_8)
                            .lines()
                            .skip(text.getLocation().getLine())
                            .findFirst()
                            .orElse("");
                } catch (IOException goneSinceItWasLoaded) {
                    return "";
                }
            }
        }
        return "";
    }

    /** Returns whether the property, or any property below it, is set. The key need not be one of AnsiGate's. */
    public boolean hasAnyAt(String key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.of(key);
        return get(key).isPresent()
                || sources.stream()
                        .anyMatch(source -> source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT);
    }

    /** Returns a warning for each property under {@code app.ansi} that AnsiGate does not read. */
    public List<String> unknownKeys() {
        if (present.isEmpty()) {
            return List.of();
        }
        List<String> known = new ArrayList<>(DeclaredProperties.byName().keySet());
        known.remove("theme");
        Set<String> read = known.stream()
                .filter(key -> getEvenIfBlank(PREFIX + key)
                        .or(() -> getEvenIfBlank(PREFIX + key + "[0]"))
                        .isPresent())
                .map(Setting::normalize)
                .collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        for (ConfigurationPropertyName name : new LinkedHashSet<>(present)) {
            String key = name.subName(2).toString();
            boolean emptySection =
                    find(name).filter(setting -> setting.value().isEmpty()).isPresent();
            if (!emptySection
                    && !key.startsWith("theme.")
                    && !key.matches("logging\\.highlight-?rules\\.[^.]+\\.(style|pattern|words(\\[\\d+])?)")
                    && !read.contains(Setting.normalize(key.replaceFirst("\\[\\d+]$", "")))) {
                List<String> candidates = new ArrayList<>(known);
                Stream.of("words", "pattern", "style")
                        .forEach(part -> candidates.add("logging.highlight-rules.NAME." + part));
                Theme.defaults().roles().forEach(role -> candidates.add("theme." + role));
                warnings.add("Unknown property " + name + " (from "
                        + find(name).map(Setting::origin).orElse(null) + "); "
                        + SpellingSuggestions.nearest(key, candidates)
                                .map(nearest -> "did you mean " + PREFIX + nearest + "?")
                                .orElse("below app.ansi there are theme, " + String.join(", ", known)));
            }
        }
        return warnings;
    }

    private Optional<Setting> find(ConfigurationPropertyName name) {
        ConfigurationProperty property = propertyOf(name);
        return property == null
                ? Optional.empty()
                : Optional.of(new Setting(
                        name.toString(),
                        environment.resolvePlaceholders(property.getValue().toString()),
                        property.getOrigin()));
    }

    private @Nullable ConfigurationProperty propertyOf(ConfigurationPropertyName name) {
        for (ConfigurationPropertySource source : sources) {
            ConfigurationProperty property = source.getConfigurationProperty(name);
            if (property != null) {
                return property;
            }
        }
        return null;
    }
}
