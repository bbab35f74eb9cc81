package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.EnvironmentSettings;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;

/** Tells why Boot's JSON log format may be hiding something, or null if it hides nothing. It looks only once, when it is first asked. */
final class JsonMask implements Supplier<@Nullable String> {
    private static final String JSON_CUSTOMIZER =
            "org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer";

    private final EnvironmentSettings settings;
    private volatile @Nullable String reason;
    private volatile boolean known;

    JsonMask(EnvironmentSettings settings) {
        this.settings = settings;
    }

    @Override
    public @Nullable String get() {
        if (!known) {
            reason = find();
            known = true;
        }
        return reason;
    }

    private @Nullable String find() {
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
