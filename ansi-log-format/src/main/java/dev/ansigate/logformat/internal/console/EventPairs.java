package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.compact.CompactLayout.Pair;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the key-value pairs, markers and MDC entries that follow a message, and leaves out those that are secret. */
public final class EventPairs {
    /** The tag in a line's prefix stands for these. */
    private static final Set<String> TRACING_KEYS = Set.of("traceId", "spanId", "trace_id", "span_id", "trace_flags");

    private final HiddenKeys hiddenKeys;
    private final Set<String> namedContextKeys;

    /** @param namedContextKeys the MDC keys that the configured format shows; if it names none, all are shown but secrets */
    EventPairs(HiddenKeys hiddenKeys, Set<String> namedContextKeys) {
        this.hiddenKeys = hiddenKeys;
        this.namedContextKeys = namedContextKeys;
    }

    /** Returns the pairs that are not hidden. The function is never applied to the value of a hidden one. */
    public static List<Pair> ofKeyValues(
            List<LogEvent.KeyValue> keyValues, HiddenKeys hiddenKeys, Function<Object, String> toText) {
        List<Pair> pairs = new ArrayList<>();
        for (LogEvent.KeyValue pair : keyValues) {
            if (!hiddenKeys.hides(pair.key())) {
                pairs.add(new Pair(pair.key(), hiddenKeys.valueToShow(pair.key(), textOf(pair.value(), toText))));
            }
        }
        return pairs;
    }

    /** Returns null if the event has no trace id, or the user has hidden it. */
    @Nullable
    String traceIdOf(LogEvent event) {
        String key = traceKeyOf(event);
        String id = hiddenKeys.isHiddenByUser(key) ? null : event.context().get(key);
        return id == null || id.isEmpty() ? null : id;
    }

    List<Pair> of(LogEvent event) {
        List<Pair> pairs = ofKeyValues(event.keyValues(), hiddenKeys, EventPairs::withRootCause);
        for (String marker : event.markers()) {
            // Spring's logging bridge puts its marker on every event.
            if (!marker.equals("COMMONS-LOGGING") && !hiddenKeys.isHiddenByUser(marker)) {
                pairs.add(new Pair(null, marker));
            }
        }
        if (!event.context().isEmpty()) {
            pairs.addAll(ofContext(event));
        }
        pairs.addAll(event.callerData());
        return pairs;
    }

    private List<Pair> ofContext(LogEvent event) {
        // A failure shows its whole trace id, by which it is looked up in a tracing system.
        String shownTracingKey = event.thrown() == null ? "" : traceKeyOf(event);
        List<Pair> pairs = new ArrayList<>();
        event.context().forEach((name, value) -> {
            String key = String.valueOf(name);
            boolean shown = namedContextKeys.isEmpty()
                    ? !hiddenKeys.hides(key)
                    : namedContextKeys.contains(key) && !hiddenKeys.isHiddenByUser(key);
            if (shown && (!TRACING_KEYS.contains(key) || key.equals(shownTracingKey))) {
                // The configured format would show a key that it names, whatever the value holds.
                String text = String.valueOf(value);
                pairs.add(new Pair(key, namedContextKeys.isEmpty() ? hiddenKeys.valueToShow(key, text) : text));
            }
        });
        pairs.sort(Comparator.comparing(pair -> String.valueOf(pair.key())));
        return pairs;
    }

    private static String traceKeyOf(LogEvent event) {
        return event.context().containsKey("trace_id") ? "trace_id" : "traceId";
    }

    /** The configured format may never have asked for this text, so a failure here must not cost the line. */
    private static String textOf(@Nullable Object value, Function<Object, String> toText) {
        try {
            return value == null ? "null" : toText.apply(value);
        } catch (Throwable anyEvenAnUndeclaredOne) {
            return "[FAILED toString()]";
        }
    }

    private static String withRootCause(Object value) {
        String text = ValueText.ofLogged(value);
        String root = value instanceof Throwable thrown
                ? ThrowableSnapshot.of(thrown).rootCause().header()
                : "";
        return text.endsWith(root) ? text : text + ", caused by " + root;
    }
}
