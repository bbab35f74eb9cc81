package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.EnvironmentSettings;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;

/** Finds out whether Boot's JSON log format may be hiding something. */
final class JsonFormatInspection {

    private static final String JSON_CUSTOMIZER =
            "org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer";

    private JsonFormatInspection() {}

    /**
     * Returns why the format may hide something, or null if it hides nothing. This method reads files, so do not call
     * it from a log call.
     */
    static @Nullable String reasonItMayMask(EnvironmentSettings settings) {
        for (String key : List.of("include", "exclude", "customizer", "context", "stacktrace")) {
            if (settings.hasAnyAt("logging.structured.json." + key)) {
                return "logging.structured.json." + key + " may hide something";
            }
        }
        try {
            ClassLoader loader = Objects.requireNonNullElseGet(
                    ClassUtils.getDefaultClassLoader(), ClassLoader::getSystemClassLoader);
            return PropertiesLoaderUtils.loadAllProperties("META-INF/spring.factories", loader)
                            .containsKey(JSON_CUSTOMIZER)
                    ? "a JSON customizer in spring.factories may hide something"
                    : null;
        } catch (IOException e) {
            return "spring.factories cannot be searched for JSON customizers";
        }
    }
}
