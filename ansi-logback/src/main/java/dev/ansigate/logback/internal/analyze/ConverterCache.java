package dev.ansigate.logback.internal.analyze;

import ch.qos.logback.classic.pattern.LoggerConverter;
import ch.qos.logback.classic.pattern.ThreadConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the abbreviated, padded and checked text of a converter whose result depends on one string alone, such as
 * the logger's name. That saves about an eighth of a whole log call. A full cache keeps its entries and accepts no new
 * ones.
 */
public final class ConverterCache {

    private static final String BOOTS_BRACKETS =
            "org.springframework.boot.logging.logback.EnclosedInSquareBracketsConverter";
    private static final int MOST_ENTRIES = 2048;
    private static final int LONGEST_ENTRY = 400;

    private final Class<?> converterType;
    private final @Nullable String propertyName;
    private final Map<String, String> values = new ConcurrentHashMap<>();

    private ConverterCache(Class<?> converterType, @Nullable String propertyName) {
        this.converterType = converterType;
        this.propertyName = propertyName;
    }

    /**
     * Returns a cache for the converter, or null unless its result is known to depend on one string alone. Classes have
     * to match exactly, since a subclass could depend on anything.
     */
    static @Nullable ConverterCache of(Converter<ILoggingEvent> converter) {
        Class<?> type = FirstEventReporter.classOf(converter);
        if (type == LoggerConverter.class || type == ThreadConverter.class) {
            return new ConverterCache(type, null);
        }
        if (converter.getClass().getName().equals(BOOTS_BRACKETS)
                && converter instanceof CompositeConverter<ILoggingEvent> brackets
                && brackets.getChildConverter() == null
                && brackets.getFirstOption() != null) {
            return new ConverterCache(type, brackets.getFirstOption());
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
        if (propertyName != null) {
            return property(event, propertyName);
        }
        return converterType == LoggerConverter.class ? event.getLoggerName() : event.getThreadName();
    }

    public @Nullable String get(String forKey) {
        return values.get(forKey);
    }

    public void put(String forKey, String value) {
        if (values.size() < MOST_ENTRIES && forKey.length() + value.length() <= LONGEST_ENTRY) {

            values.put(forKey, value);
        }
    }
}
