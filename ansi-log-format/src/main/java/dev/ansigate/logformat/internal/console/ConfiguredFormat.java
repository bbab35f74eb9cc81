package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an adapter knows about the pattern or JSON format that compact lines would replace. */
public interface ConfiguredFormat {

    /** Describes Spring Boot's structured logging with the given format, which is a built-in name or a user's class. */
    static ConfiguredFormat ofBootsJson(String format) {
        boolean builtIn =
                Set.of("ecs", "gelf", "logstash").contains(format.strip().toLowerCase(Locale.ROOT));
        return () ->
                builtIn ? ActiveSettings.get().jsonMaskReason().get() : "a JSON format of your own may hide something";
    }
    /** Returns why the format may hide text that compact lines would show, or null if it is known to hide nothing. */
    @Nullable
    String reasonItMayMask();

    /** Whether a pattern alone shapes the line. Only then can the user declare that the format hides nothing. */
    default boolean isPatternAlone() {
        return false;
    }

    /** Whether the format has none of the parts of a log line, and so may be writing data for another program. */
    default boolean looksLikeData() {
        return false;
    }

    /** The MDC keys that the format names. Compact lines show only those, if there are any. */
    default Set<String> namedContextKeys() {
        return Set.of();
    }
}
