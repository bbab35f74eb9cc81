package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.console.LogEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/**
 * Converts Logback's events to {@link LogEvent}s. Users may implement {@link ILoggingEvent} themselves, so any of its
 * getters may return null.
 */
public final class LogEvents {
    private LogEvents() {}

    /**
     * Returns the event in the form that a compact console takes.
     *
     * @param callerConverters the converters of caller data, keyed by label, whose text is to follow the message
     */
    public static LogEvent of(ILoggingEvent event, Map<String, Converter<ILoggingEvent>> callerConverters) {
        List<CompactLayout.Pair> callerData = new ArrayList<>(0);
        for (Map.Entry<String, Converter<ILoggingEvent>> caller : callerConverters.entrySet()) {
            callerData.add(new CompactLayout.Pair(
                    caller.getKey(),
                    String.valueOf(caller.getValue().convert(event)).strip()));
        }
        IThrowableProxy thrown = event.getThrowableProxy();
        return new LogEvent(
                event.getTimeStamp(),
                levelOf(event.getLevel()),
                String.valueOf(event.getThreadName()),
                String.valueOf(event.getLoggerName()),
                String.valueOf(event.getFormattedMessage()),
                keyValuesOf(event),
                markersOf(event),
                Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of()),
                callerData,
                thrown == null ? null : ThrowableProxies.snapshot(thrown));
    }

    public static List<LogEvent.KeyValue> keyValuesOf(ILoggingEvent event) {
        List<KeyValuePair> given = event.getKeyValuePairs();
        if (given == null) {
            return List.of();
        }
        List<LogEvent.KeyValue> pairs = new ArrayList<>();
        for (KeyValuePair pair : given) {
            if (pair != null) {
                pairs.add(new LogEvent.KeyValue(String.valueOf(pair.key), pair.value));
            }
        }
        return pairs;
    }

    private static List<String> markersOf(ILoggingEvent event) {
        List<Marker> markers = event.getMarkerList();
        if (markers == null) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (Marker marker : markers) {
            if (marker != null && marker.getName() != null) {
                names.add(marker.getName());
            }
        }
        return names;
    }

    private static String levelOf(@Nullable Level level) {
        return level == null || level.levelInt < Level.TRACE_INT
                ? "TRACE"
                : level.levelInt > Level.ERROR_INT ? "ERROR" : level.levelStr;
    }
}
