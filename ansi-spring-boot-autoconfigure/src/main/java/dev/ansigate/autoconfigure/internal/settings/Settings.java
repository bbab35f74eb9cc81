package dev.ansigate.autoconfigure.internal.settings;

import dev.ansigate.internal.Texts;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.springframework.core.env.Environment;

/**
 * Looks properties up by Boot's relaxed names. It stands in for {@code @ConfigurationProperties}, since the values
 * are needed before any bean exists, and each needs its origin for an error message.
 */
public final class Settings {

    /** Without the prefix, and apart from the theme's roles. */
    public static final List<String> KNOWN = List.of(
            "enabled",
            "no-color",
            "force-color",
            "color-model",
            "hyperlinks",
            "width",
            "diagnose",
            "banner.markup",
            "banner.gradient",
            "logging.layout",
            "logging.hidden-keys",
            "logging.escapes",
            "logging.multiline",
            "logging.highlight",
            "logging.highlight-rules",
            "logging.color-files",
            "logging.key-values",
            "logging.stack-trace.fold",
            "logging.stack-trace.application-packages");

    private static final String PREFIX = "app.ansi.";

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
    public Optional<Setting> get(String name) {
        return getEvenIfBlank(name).filter(setting -> !setting.value().isEmpty());
    }

    public Optional<Setting> getEvenIfBlank(String name) {
        return find(ConfigurationPropertyName.of(name));
    }

    public @Nullable Boolean flag(String name) {
        return get(name).map(Setting::asBoolean).orElse(null);
    }

    /** A list, whether it was written with commas or with indexes. */
    public List<String> list(String name) {
        if (get(name).isEmpty() && get(name + "[0]").isEmpty()) {
            return List.of();
        }
        // Quotes around the whole list end up on its first and last item.
        return Binder.get(environment).bind(name, Bindable.listOf(String.class)).orElseGet(List::of).stream()
                .map(item -> trimmed(item).replaceAll("^[\"']|[\"']$", ""))
                .toList();
    }

    /** The properties below a prefix, blank ones too, by the rest of their names. */
    public Map<String, Setting> below(String prefix) {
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

    /** The names directly below a prefix, in the order in which they were written. */
    public Set<String> childrenOf(String prefix) {
        ConfigurationPropertyName parent = ConfigurationPropertyName.of(prefix);
        Map<String, String> children = new LinkedHashMap<>();
        for (ConfigurationPropertyName name : present) {
            if (parent.isAncestorOf(name)) {
                String child = name.getElement(parent.getNumberOfElements(), ConfigurationPropertyName.Form.DASHED);
                children.putIfAbsent(Setting.fold(child), child);
            }
        }
        return new LinkedHashSet<>(children.values());
    }

    /** Whether the property, which need not be one of ours, or any below it is set. */
    public boolean hasAnyAt(String key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.of(key);
        return get(key).isPresent()
                || sources.stream()
                        .anyMatch(source -> source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT);
    }

    /** A warning for each property under the prefix that nothing reads. */
    public List<String> unknownKeys() {
        if (present.isEmpty()) {
            return List.of();
        }
        Set<String> read = KNOWN.stream()
                .filter(key -> getEvenIfBlank(PREFIX + key)
                        .or(() -> getEvenIfBlank(PREFIX + key + "[0]"))
                        .isPresent())
                .map(Setting::fold)
                .collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        for (ConfigurationPropertyName name : new LinkedHashSet<>(present)) {
            String key = name.subName(2).toString();
            boolean emptySection =
                    find(name).filter(setting -> setting.value().isEmpty()).isPresent();
            if (!emptySection
                    && !key.startsWith("theme.")
                    && !key.matches("logging\\.highlight-?rules\\.[^.]+\\.(style|pattern|words(\\[\\d+])?)")
                    && !read.contains(Setting.fold(key.replaceFirst("\\[\\d+]$", "")))) {
                List<String> candidates = new ArrayList<>(KNOWN);
                Stream.of("words", "pattern", "style")
                        .forEach(part -> candidates.add("logging.highlight-rules.NAME." + part));
                Theme.defaults().roles().forEach(role -> candidates.add("theme." + role));
                warnings.add("Unknown property " + name + " (from "
                        + find(name).map(Setting::origin).orElse(null) + "); did you mean " + PREFIX
                        + Texts.nearest(key, candidates) + "?");
            }
        }
        return warnings;
    }

    /** A properties file keeps quotes, and reads a pasted no-break space as two Latin-1 characters. */
    private static String trimmed(String value) {
        String text = value.replace("\u00c2\u00a0", " ").replace('\u00a0', ' ').strip();
        boolean quoted = text.length() > 1
                && (text.startsWith("\"") || text.startsWith("'"))
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    private Optional<Setting> find(ConfigurationPropertyName name) {
        for (ConfigurationPropertySource source : sources) {
            ConfigurationProperty property = source.getConfigurationProperty(name);
            if (property != null) {
                String value =
                        environment.resolvePlaceholders(property.getValue().toString());
                return Optional.of(new Setting(name.toString(), trimmed(value), property.getOrigin()));
            }
        }
        return Optional.empty();
    }
}
