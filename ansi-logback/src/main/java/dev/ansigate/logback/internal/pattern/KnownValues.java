package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.pattern.LoggerConverter;
import ch.qos.logback.classic.pattern.ThreadConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The finished text of a converter whose result depends on one string alone. Once full, it takes no more. */
public final class KnownValues {

    private static final String BOOTS_BRACKETS =
            "org.springframework.boot.logging.logback.EnclosedInSquareBracketsConverter";
    private static final int MOST_ENTRIES = 2048;
    private static final int LONGEST_ENTRY = 400;

    private final Function<ILoggingEvent, @Nullable String> key;
    private final Map<String, String> values = new ConcurrentHashMap<>();

    private record Entry(String key, String value) {}

    /** Many converters only ever see one key. Entries are immutable, so a race does no harm. */
    private @Nullable Entry first;

    private KnownValues(Function<ILoggingEvent, @Nullable String> key) {
        this.key = key;
    }

    /** Null for a converter that is not known to be of that kind. A subclass could be anything. */
    static @Nullable KnownValues of(Converter<ILoggingEvent> converter) {
        if (StandIn.classOf(converter) == LoggerConverter.class) {
            return new KnownValues(ILoggingEvent::getLoggerName);
        }

        if (StandIn.classOf(converter) == ThreadConverter.class) {
            return new KnownValues(ILoggingEvent::getThreadName);
        }
        if (converter.getClass().getName().equals(BOOTS_BRACKETS)
                && converter instanceof CompositeConverter<ILoggingEvent> brackets
                && brackets.getChildConverter() == null
                && brackets.getFirstOption() != null) {
            String name = brackets.getFirstOption();
            return new KnownValues(event -> property(event, name));
        }
        return null;
    }

    private static @Nullable String property(ILoggingEvent event, String name) {
        if (event.getLoggerContextVO() == null || name.isEmpty()) {
            return null;
        }
        String value = event.getLoggerContextVO().getPropertyMap().get(name);
        return value != null ? value : System.getProperty(name, "");
    }

    public @Nullable String keyOf(ILoggingEvent event) {
        return key.apply(event);
    }

    @SuppressWarnings("ReferenceEquality") // An equal key only takes the longer way.
    public @Nullable String get(String forKey) {
        Entry known = first;
        return known != null && known.key() == forKey ? known.value() : values.get(forKey);
    }

    public void put(String forKey, String value) {
        if (values.size() < MOST_ENTRIES && forKey.length() + value.length() <= LONGEST_ENTRY) {
            first = values.isEmpty() ? new Entry(forKey, value) : first;
            values.put(forKey, value);
        }
    }
}
