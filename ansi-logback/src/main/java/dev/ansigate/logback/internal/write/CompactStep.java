package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.analyze.PatternInspection;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.settings.ConsoleWidths;
import dev.ansigate.logback.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.messages.HiddenKeys;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.CompactTrace;
import dev.ansigate.logformat.internal.trace.FailureWriter;
import dev.ansigate.logformat.internal.trace.TraceFile;
import dev.ansigate.logformat.internal.value.ValueText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;

/** Writes a whole event in the compact layout. */
public final class CompactStep implements Step {
    /** The prefix stands for these. */
    private static final Set<String> TRACING_KEYS = Set.of("traceId", "spanId", "trace_id", "span_id", "trace_flags");

    private final CompactLayout lines;
    private final Destination destination;
    private final HiddenKeys hiddenKeys;
    private final Set<String> namedMdcKeys;

    private final Map<String, Converter<ILoggingEvent>> callerConverters;

    /** The pattern that it replaces still chooses the MDC keys, if it names any, and what is shown of the caller. */
    public CompactStep(LayoutSettings layout, ConverterChain pattern) {
        LogSettings settings = layout.shared();
        EventTextWriter text = layout.textWriterForCompactLayout();
        LogOptions options = layout.options();
        Path project = Path.of("");
        CompactTrace traces = new CompactTrace(
                layout.capabilities(),
                text,
                options.applicationPackages(),
                new SourceFiles(options.sourceLines() ? project : null, settings.code()),
                layout.hiddenKeys());
        FailureWriter failures = new FailureWriter(
                traces,
                Boolean.FALSE.equals(options.fold()) ? CompactTrace.Frames.ALL : CompactTrace.Frames.FOLDED,
                options.traceFile() && layout.capabilities().isWatched() ? new TraceFile(project) : null);
        this.lines = new CompactLayout(
                layout.capabilities(),
                text,
                role -> settings.theme().parse(chosenFor(role, settings)),
                failures,
                layout.hiddenKeys());
        this.destination = layout.target().destination();
        this.hiddenKeys = layout.hiddenKeys();
        this.namedMdcKeys = PatternInspection.namedMdcKeys(pattern);
        this.callerConverters = PatternInspection.callerConverters(pattern);
    }

    /** The role of a level in patterns, such as {@code warn}, stands in for {@code level-warn} if only it is customized. */
    private static String chosenFor(String role, LogSettings settings) {
        String level = role.startsWith("level-") ? role.substring("level-".length()) : null;
        return level != null && settings.isCustomized(level) && !settings.isCustomized(role) ? level : role;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        Map<String, String> context = Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of());
        String traceKey = context.containsKey("trace_id") ? "trace_id" : "traceId";
        String traceId = hiddenKeys.isHiddenByUser(traceKey) ? null : context.get(traceKey);
        IThrowableProxy thrown = event.getThrowableProxy();
        lines.write(
                new CompactLayout.Entry(
                        event.getTimeStamp(),
                        levelOf(event.getLevel()),
                        traceId == null || traceId.isEmpty() ? null : traceId,
                        String.valueOf(event.getThreadName()),
                        String.valueOf(event.getLoggerName()),
                        String.valueOf(event.getFormattedMessage()),
                        pairsOf(event, context, thrown == null ? "" : traceKey),
                        thrown == null ? null : ThrowableProxies.snapshot(thrown)),
                ConsoleWidths.of(destination),
                out);
    }

    private static String levelOf(@Nullable Level level) {
        return level == null || level.levelInt < Level.TRACE_INT
                ? "TRACE"
                : level.levelInt > Level.ERROR_INT ? "ERROR" : level.levelStr;
    }

    /** A failure has its whole trace id, which is what one looks it up by. */
    private List<CompactLayout.Pair> pairsOf(ILoggingEvent event, Map<String, String> context, String shownTracingKey) {
        List<CompactLayout.Pair> pairs = keyValuePairs(event, hiddenKeys, CompactStep::withRootCause);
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
                // What the pattern names, Logback shows too.
                String text = String.valueOf(value);
                pairs.add(
                        new CompactLayout.Pair(key, namedMdcKeys.isEmpty() ? hiddenKeys.valueToShow(key, text) : text));
            }
        });
        pairs.subList(firstOfContext, pairs.size()).sort(Comparator.comparing(pair -> String.valueOf(pair.key())));
        callerConverters.forEach((name, caller) -> pairs.add(new CompactLayout.Pair(
                name, String.valueOf(caller.convert(event)).strip())));
        return pairs;
    }

    /** The event's key-value pairs. The value of a hidden one is never looked at. */
    public static List<CompactLayout.Pair> keyValuePairs(
            ILoggingEvent event, HiddenKeys hiddenKeys, Function<Object, String> toText) {
        List<CompactLayout.Pair> pairs = new ArrayList<>();
        for (KeyValuePair pair : Objects.requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())) {
            if (pair != null && !hiddenKeys.hides(String.valueOf(pair.key))) {
                String key = String.valueOf(pair.key);
                pairs.add(new CompactLayout.Pair(key, hiddenKeys.valueToShow(key, textOf(pair.value, toText))));
            }
        }
        return pairs;
    }

    private void addMarker(@Nullable Marker marker, List<CompactLayout.Pair> pairs) {
        String name = marker == null ? null : marker.getName();
        // Spring's logging bridge puts its marker on every event.
        if (name != null && !name.equals("COMMONS-LOGGING") && !hiddenKeys.isHiddenByUser(name)) {
            pairs.add(new CompactLayout.Pair(null, name));
        }
    }

    /** The configured pattern may never have asked for this text, so a failure here must not cost the line. */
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
