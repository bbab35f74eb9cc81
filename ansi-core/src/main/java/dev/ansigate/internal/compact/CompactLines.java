package dev.ansigate.internal.compact;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.render.Wrapper;
import dev.ansigate.internal.trace.Look;
import dev.ansigate.internal.trace.Origins;
import dev.ansigate.internal.trace.ShortTrace;
import dev.ansigate.internal.trace.SourceFiles;
import dev.ansigate.internal.trace.StackTraces;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The compact log layout: a short aligned prefix, a message that wraps under itself, and a short trace. Safe to share. */
public final class CompactLines {
    /** For a width that is not known, at which nothing wraps. */
    public static final int UNLIMITED = Wrapper.UNLIMITED;

    private static final int NARROW_BELOW = 100;
    private static final int LEAST_MESSAGE_COLUMN = 24;
    private static final int SMALL_INDENT = 4;

    /** What follows a message: a value with its key, or a marker, which has none. */
    public record Pair(@Nullable String key, String value) {}

    /**
     * One log event.
     *
     * @param time in milliseconds since the epoch
     * @param level {@code TRACE}, {@code DEBUG}, {@code INFO}, {@code WARN} or {@code ERROR}
     */
    public record Entry(
            long time,
            String level,
            @Nullable String traceId,
            String thread,
            String logger,
            String message,
            List<Pair> pairs,
            StackTraces.@Nullable Thrown thrown) {}

    private final Sanitizer sanitizer;
    private final @Nullable Highlighter highlighter;
    private final Prefix wide;
    private final Prefix narrow;
    private final ShortTrace traces;
    private final String bar;
    private final Style muted;
    private final Style key;
    private final Style value;
    private final Style marker;

    /**
     * @param highlighters gives the highlighter for text in a style, or null if there is to be none
     * @param prefixRoles the styles of the time, level, request and logger
     * @param roles the styles within the message, the pairs and the trace
     * @param packages the application's own
     * @param project the folder below which source files are looked for, or null to read none
     */
    public CompactLines(
            Capabilities capabilities,
            Sanitizer sanitizer,
            Function<String, Style> prefixRoles,
            Function<String, Style> roles,
            Function<Style, @Nullable Highlighter> highlighters,
            List<String> packages,
            @Nullable Path project) {
        Look look = new Look(capabilities, sanitizer, roles, highlighters);
        SourceFiles sources = new SourceFiles(project);
        Origins origins = new Origins(packages, sources);
        this.sanitizer = sanitizer;
        this.highlighter = highlighters.apply(Style.NONE);
        this.wide = new Prefix(false, prefixRoles, origins);
        this.narrow = new Prefix(true, prefixRoles, origins);
        this.traces = new ShortTrace(look, origins, sources);
        this.bar = look.bar();
        this.muted = roles.apply("muted");
        this.key = roles.apply("key");
        this.value = roles.apply("log-value");
        this.marker = roles.apply("log-marker");
    }

    /** Writes whole lines. */
    public void write(Entry entry, int width, TextSink out) {
        Prefix prefix = width < NARROW_BELOW ? narrow : wide;
        prefix.write(entry, out);
        String message = entry.message();

        // No character is wider than two cells, and printable ASCII takes one.
        int room = width - prefix.cells();
        if (entry.pairs().isEmpty()
                && (message.length() <= room / 2
                        ? Sanitizer.isOneCleanLine(message)
                        : message.length() <= room && Graphemes.isPrintableAscii(message))) {
            writeMessage(message, true, out);
        } else {
            SpanBuffer text = new SpanBuffer();
            boolean clean = Sanitizer.isClean(message);
            writeMessage(clean ? message.stripTrailing() : message, clean, text);
            writePairs(entry.pairs(), text);
            new Wrapper(width, room < LEAST_MESSAGE_COLUMN ? SMALL_INDENT : prefix.cells(), bar, muted)
                    .write(text, prefix.cells(), out);
        }
        out.append(System.lineSeparator(), Style.NONE);
        if (entry.thrown() != null) {
            traces.write(entry.thrown(), 2, width, out);
        }
    }

    /** Writes whole lines, the first of which is not indented. */
    public void writeFailure(StackTraces.Thrown thrown, int width, TextSink out) {
        traces.write(thrown, 0, width, out);
    }

    private void writeMessage(String message, boolean clean, TextSink out) {
        if (highlighter != null && clean) {
            highlighter.writeMessage(message, out);
        } else {
            sanitizer.write(message, Style.NONE, out);
        }
    }

    private void writePairs(List<Pair> pairs, SpanBuffer text) {
        String gap = text.length() == 0 ? "" : "  ";
        for (Pair pair : pairs) {
            text.append(gap, Style.NONE);
            gap = " ";
            if (pair.key() == null) {
                sanitizer.write("#" + pair.value(), marker, text);
            } else {
                sanitizer.write(pair.key() + "=", key, text);
                boolean quoted = pair.value().isEmpty() || pair.value().indexOf(' ') >= 0;
                sanitizer.write(quoted ? '"' + pair.value() + '"' : pair.value(), value, text);
            }
        }
    }
}
