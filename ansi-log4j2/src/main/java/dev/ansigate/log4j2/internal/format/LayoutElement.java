package dev.ansigate.log4j2.internal.format;

import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.logging.log4j.core.Layout;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.Node;
import org.apache.logging.log4j.core.config.plugins.util.PluginManager;
import org.apache.logging.log4j.core.config.plugins.util.PluginType;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.core.pattern.ConverterKeys;
import org.jspecify.annotations.Nullable;

/**
 * The attributes and children of a layout's element in a configuration. A layout has no getters for the settings that
 * can hide text, and Log4j2 empties the element while it builds the layout. So create this copy before that happens.
 */
public final class LayoutElement {

    private static final String BOOTS_JSON_LAYOUT = "org.springframework.boot.logging.log4j2.StructuredLogLayout";

    /** Spring Boot hands its {@code logging.*} properties to its default configuration in these system properties. */
    private static final List<Map.Entry<String, String>> BOOTS_PATTERN_PROPERTIES = List.of(
            Map.entry("CONSOLE_LOG_PATTERN", "logging.pattern.console"),
            Map.entry("LOG_LEVEL_PATTERN", "logging.pattern.level"),
            Map.entry("LOG_EXCEPTION_CONVERSION_WORD", "logging.exception-conversion-word"));

    private final Configuration configuration;
    private final Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final @Nullable String firstChild;

    public LayoutElement(Node element, Configuration configuration) {
        this.configuration = configuration;
        this.attributes.putAll(element.getAttributes());
        this.firstChild = element.hasChildren() ? element.getChildren().get(0).getName() : null;
    }

    /**
     * Returns what the console has to know of the layout that was built from this element.
     *
     * @param inBootsDefaults whether the element is part of Spring Boot's default configuration
     */
    public ConfiguredFormat formatOf(Layout<?> layout, boolean inBootsDefaults) {
        String eventMask = EventMasks.reasonIn(configuration);
        if (layout instanceof PatternLayout pattern) {
            // The only children that a pattern layout takes are a replacement and a pattern selector.
            String reason = firstChild != null
                    ? "its layout's " + firstChild + " may hide something"
                    : inBootsDefaults ? customizationOfBootsPattern() : null;
            reason = reason != null ? reason : eventMask;
            return new PatternFormat(
                    attribute("pattern", "").isEmpty() && firstChild != null
                            ? ""
                            : Objects.requireNonNullElse(pattern.getConversionPattern(), ""),
                    usersConverters(),
                    Boolean.parseBoolean(attribute("alwaysWriteExceptions", "true")),
                    reason);
        }
        String type = layout.getClass().getName();
        if (!type.equals(BOOTS_JSON_LAYOUT)) {
            return () -> type + " may hide something";
        }
        return eventMask != null ? () -> eventMask : ConfiguredFormat.ofBootsJson(attribute("format", ""));
    }

    /** Whether the layout writes JSON, XML or the like. Such a layout has no colours, and its values must stay as they are. */
    public static boolean writesData(Layout<?> layout) {
        return layout.getClass().getName().equals(BOOTS_JSON_LAYOUT)
                || !String.valueOf(layout.getContentType()).startsWith("text/plain");
    }

    private String attribute(String name, String fallback) {
        return configuration.getStrSubstitutor().replace(attributes.getOrDefault(name, fallback));
    }

    private static @Nullable String customizationOfBootsPattern() {
        for (Map.Entry<String, String> property : BOOTS_PATTERN_PROPERTIES) {
            if (System.getProperty(property.getKey()) != null) {
                return property.getValue() + " may hide something";
            }
        }
        return null;
    }

    /** A plugin can take over a standard word, and a converter that masks often takes over {@code %m}. */
    private Map<String, String> usersConverters() {
        PluginManager plugins = new PluginManager(PatternLayout.KEY);
        plugins.collectPlugins(configuration.getPluginPackages());
        Map<String, String> classesByWord = new HashMap<>();
        for (PluginType<?> plugin : plugins.getPlugins().values()) {
            String type = plugin.getPluginClass().getName();
            ConverterKeys words = plugin.getPluginClass().getAnnotation(ConverterKeys.class);
            if (words != null
                    && !type.startsWith("org.apache.logging.log4j.core.")
                    && !type.startsWith("org.springframework.boot.logging.")) {
                for (String word : words.value()) {
                    classesByWord.put(word, type);
                }
            }
        }
        return classesByWord;
    }
}
