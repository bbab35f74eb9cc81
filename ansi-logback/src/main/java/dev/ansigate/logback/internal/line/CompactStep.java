package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import dev.ansigate.internal.compact.CompactLines;
import dev.ansigate.internal.compact.HiddenKeys;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.settings.ConsoleWidths;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/** Writes a whole event in the compact layout. */
final class CompactStep implements Step {
    /** The prefix stands for these. */
    private static final Set<String> TRACING_KEYS = Set.of("traceId", "spanId", "trace_id", "span_id", "trace_flags");

    private final CompactLines lines;
    private final Destination destination;
    private final HiddenKeys hiddenKeys;
    private final Set<String> namedMdcKeys;

    /** @param namedMdcKeys the only MDC keys to show, because the replaced pattern has chosen them; empty for all */
    CompactStep(Plan plan, Set<String> namedMdcKeys) {
        LogSettings settings = plan.settings();
        this.lines = new CompactLines(
                plan.capabilities(),
                plan.sanitizer(),
                role -> settings.theme().parse(chosenFor(role, settings)),
                plan::role,
                plan::highlighter,
                plan.options().applicationPackages(),
                plan.options().sourceLines() ? Path.of("") : null);
        this.destination = plan.destination();
        this.hiddenKeys =
                new HiddenKeys(plan.options().hiddenKeys(), plan.options().shownKeys());
        this.namedMdcKeys = namedMdcKeys;
    }

    /** Who has given a level a style for patterns wants it here too. */
    private static String chosenFor(String role, LogSettings settings) {
        String level = role.startsWith("level-") ? role.substring("level-".length()) : null;
        return level != null && settings.isChosen(level) && !settings.isChosen(role) ? level : role;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        Map<String, String> context = Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of());
        String traceKey = context.containsKey("trace_id") ? "trace_id" : "traceId";
        String traceId = hiddenKeys.isHiddenByUser(traceKey) ? null : context.get(traceKey);
        IThrowableProxy thrown = event.getThrowableProxy();
        lines.write(
                new CompactLines.Entry(
                        event.getTimeStamp(),
                        levelOf(event.getLevel()),
                        traceId == null || traceId.isEmpty() ? null : traceId,
                        String.valueOf(event.getThreadName()),
                        String.valueOf(event.getLoggerName()),
                        String.valueOf(event.getFormattedMessage()),
                        pairsOf(event, context, thrown == null ? "" : traceKey),
                        thrown == null ? null : new ProxyThrown(thrown)),
                ConsoleWidths.of(destination),
                out);
    }

    private static String levelOf(@Nullable Level level) {
        return level == null || level.levelInt < Level.TRACE_INT
                ? "TRACE"
                : level.levelInt > Level.ERROR_INT ? "ERROR" : level.levelStr;
    }

    /** A failure has its whole trace id, which is what one looks it up by. */
    private List<CompactLines.Pair> pairsOf(ILoggingEvent event, Map<String, String> context, String shownTracingKey) {
        if (event.getKeyValuePairs() == null && event.getMarkerList() == null && context.isEmpty()) {
            return List.of();
        }
        List<CompactLines.Pair> pairs = new ArrayList<>();
        for (KeyValuePair pair : Objects.requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())) {
            if (pair != null && !hiddenKeys.hides(String.valueOf(pair.key))) {
                pairs.add(new CompactLines.Pair(String.valueOf(pair.key), textOf(pair.value)));
            }
        }
        for (Marker marker : Objects.requireNonNullElse(event.getMarkerList(), List.<Marker>of())) {
            addMarker(marker, pairs);
        }
        int firstOfContext = pairs.size();
        context.forEach((name, value) -> {
            String key = String.valueOf(name);
            boolean shown = namedMdcKeys.isEmpty()
                    ? !hiddenKeys.hides(key)
                    : namedMdcKeys.contains(key) && !hiddenKeys.isHiddenByUser(key);
            if (shown && (!TRACING_KEYS.contains(key) || key.equals(shownTracingKey))) {
                pairs.add(new CompactLines.Pair(key, String.valueOf(value)));
            }
        });
        if (pairs.size() > firstOfContext + 1) {
            pairs.subList(firstOfContext, pairs.size()).sort(Comparator.comparing(pair -> String.valueOf(pair.key())));
        }
        return pairs;
    }

    private void addMarker(@Nullable Marker marker, List<CompactLines.Pair> pairs) {
        String name = marker == null ? null : marker.getName();
        // Spring's logging bridge puts its marker on every event.
        if (name != null && !name.equals("COMMONS-LOGGING") && !hiddenKeys.isHiddenByUser(name)) {
            pairs.add(new CompactLines.Pair(null, name));
        }
    }

    /** The configured pattern may never have asked for this text, so a failure here must not cost the line. */
    static String textOf(@Nullable Object value) {
        try {
            return value == null ? "null" : String.valueOf(value.toString());
        } catch (Throwable anyEvenAnUndeclaredOne) {
            return "[FAILED toString()]";
        }
    }
}
