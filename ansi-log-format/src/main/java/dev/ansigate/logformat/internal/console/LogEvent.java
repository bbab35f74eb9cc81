package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A log event as an adapter hands it to a compact console. It is used only during the log call.
 *
 * @param time in milliseconds since the epoch
 * @param level {@code TRACE}, {@code DEBUG}, {@code INFO}, {@code WARN} or {@code ERROR}
 * @param markers the names of the event's markers
 * @param context the MDC, whose keys and values may be null
 * @param callerData what the configured format shows of the caller, such as its line
 */
public record LogEvent(
        long time,
        String level,
        String thread,
        String logger,
        String message,
        List<KeyValue> keyValues,
        List<String> markers,
        Map<String, String> context,
        List<CompactLayout.Pair> callerData,
        @Nullable ThrowableSnapshot thrown) {

    /** A pair whose value has not been turned into text, since that must not happen to the value of a secret. */
    public record KeyValue(String key, @Nullable Object value) {}
}
