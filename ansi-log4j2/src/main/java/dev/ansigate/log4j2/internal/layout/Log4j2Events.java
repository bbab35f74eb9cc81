package dev.ansigate.log4j2.internal.layout;

import dev.ansigate.log4j2.internal.format.CallerPart;
import dev.ansigate.log4j2.internal.format.PatternFormat;
import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import dev.ansigate.logformat.internal.console.LogEvent;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.pattern.PatternConverter;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.util.ReadOnlyStringMap;
import org.apache.logging.log4j.util.StringBuilderFormattable;
import org.jspecify.annotations.Nullable;

/**
 * Converts Log4j2's events to {@link LogEvent}s. Log4j2 reuses an event, its message and its context data for later log
 * calls, so the result refers to none of them.
 */
final class Log4j2Events {

    /** Log4j2 2.25 has brought this class, and with it stack traces that start with a throwable's {@code toString}. */
    private static final boolean RENDERS_TO_STRING =
            PatternConverter.class.getResource("ThrowableStackTraceRenderer.class") != null;

    private final List<CallerPart> callerParts;
    private final boolean showsContextStack;

    /** An exception may mask either its message or its {@code toString}, so compact lines ask what the layout would ask. */
    private final boolean asksToString;

    /** The format is that of the layout which the compact lines replace. */
    Log4j2Events(ConfiguredFormat format) {
        PatternFormat pattern = format instanceof PatternFormat given ? given : null;
        this.callerParts = pattern == null ? List.of() : pattern.callerParts();
        this.showsContextStack = pattern != null && pattern.showsContextStack();
        this.asksToString = RENDERS_TO_STRING || (pattern != null && pattern.printsPlainTraces());
    }

    /** The message is the event's, from {@link #textOf}. */
    LogEvent convert(org.apache.logging.log4j.core.LogEvent event, String message) {
        String logger = event.getLoggerName();
        Marker marker = event.getMarker();
        ReadOnlyStringMap context = event.getContextData();
        Throwable thrown = event.getThrown();
        return new LogEvent(
                event.getTimeMillis(),
                levelOf(event.getLevel()),
                String.valueOf(event.getThreadName()),
                logger == null || logger.isEmpty() ? "ROOT" : logger,
                message,
                // SLF4J's own key-value pairs are not here, since Log4j2 puts them into the context data.
                showsContextStack && event.getContextStack().getDepth() > 0
                        ? List.of(new LogEvent.KeyValue(
                                "ndc", String.join(" ", event.getContextStack().asList())))
                        : List.of(),
                marker == null ? List.of() : List.of(marker.getName()),
                context == null || context.isEmpty() ? Map.of() : context.toMap(),
                // Asking for the source walks the stack, so it is left alone unless the pattern would ask too.
                callerParts.isEmpty() ? List.of() : callerData(event.getSource(), callerParts),
                thrown == null ? null : ThrowableSnapshot.withHeaders(thrown, this::headerOf));
    }

    private String headerOf(Throwable thrown) {
        if (asksToString) {
            return thrown.toString();
        }
        String message = thrown.getMessage();
        return thrown.getClass().getName() + (message == null ? "" : ": " + message);
    }

    /** Asks the message as {@code %m} does, since a message class may mask in only one of its two methods. */
    static String textOf(@Nullable Message message) {
        if (message instanceof StringBuilderFormattable formattable) {
            StringBuilder text = new StringBuilder(128);
            formattable.formatTo(text);
            return text.toString();
        }
        return message == null ? "" : String.valueOf(message.getFormattedMessage());
    }

    private static List<CompactLayout.Pair> callerData(@Nullable StackTraceElement caller, List<CallerPart> parts) {
        List<CompactLayout.Pair> pairs = new ArrayList<>();
        if (caller != null) {
            parts.forEach(part -> pairs.add(new CompactLayout.Pair(part.label(), part.textIn(caller))));
        }
        return pairs;
    }

    /** The console knows five levels. A custom level counts as the next more severe one of Log4j2's own. */
    private static String levelOf(@Nullable Level level) {
        if (level == null) {
            return "TRACE";
        }
        return switch (level.getStandardLevel()) {
            case OFF, FATAL, ERROR -> "ERROR";
            case WARN -> "WARN";
            case INFO -> "INFO";
            case DEBUG -> "DEBUG";
            case TRACE, ALL -> "TRACE";
        };
    }
}
