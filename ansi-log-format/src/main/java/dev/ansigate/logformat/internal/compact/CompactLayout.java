package dev.ansigate.logformat.internal.compact;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.FailureWriter;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The compact log layout: a short aligned prefix, a message that wraps under itself, and a short trace. Safe to share. */
public final class CompactLayout {

    /** An item that follows a message: a value with its key, or a marker, whose key is null. */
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
            @Nullable ThrowableSnapshot thrown) {}

    private final EventTextWriter text;
    private final @Nullable Highlighter highlighter;
    private final LinePrefix wide;
    private final LinePrefix narrow;
    private final FailureWriter failures;
    private final HiddenKeys hiddenKeys;
    private final RewritingWriter rewritings;
    private final String bar;
    private final Style muted;
    private final Style key;
    private final Style value;
    private final Style marker;

    /**
     * Creates the layout of one console.
     *
     * @param prefixRoles the styles of the time, level, tag and logger. They apply even where event text is not
     *     highlighted, as a pattern's colours do
     */
    public CompactLayout(
            Capabilities capabilities,
            EventTextWriter text,
            Function<String, Style> prefixRoles,
            FailureWriter failures,
            HiddenKeys hiddenKeys) {
        this.text = text;
        this.highlighter = text.highlighter(Style.NONE);
        this.bar = Graphemes.orAscii(capabilities.charset(), "│", "|");
        // A charset that lacks the bar, such as Windows-1252, is seldom the charset that the terminal decodes, so only
        // ASCII is safe.
        String ellipsis = bar.equals("|") ? ".." : Graphemes.orAscii(capabilities.charset(), "…", "..");
        Predicate<String> isApplicationLogger = failures.traces().origins()::isInApplicationPackage;
        this.wide = new LinePrefix(LinePrefix.Form.WIDE, prefixRoles, isApplicationLogger, ellipsis);
        this.narrow = new LinePrefix(LinePrefix.Form.NARROW, prefixRoles, isApplicationLogger, ellipsis);
        this.failures = failures;
        this.hiddenKeys = hiddenKeys;
        this.rewritings = new RewritingWriter(text, highlighter, bar, failures.traces());
        this.muted = text.role("muted");
        this.key = text.role("key");
        this.value = text.role("log-value");
        this.marker = text.role("log-marker");
    }

    /** Writes whole lines, and returns whether they list the invalid fields or parameters of a request. */
    public boolean write(Entry entry, int width, TextSink out) {
        LinePrefix prefix = LinePrefix.Form.forWidth(width) == LinePrefix.Form.NARROW ? narrow : wide;
        prefix.write(entry, out);
        String message = entry.message();
        Rewriting rewriting = Frameworks.rewrite(entry.logger(), message, entry.thrown(), hiddenKeys);

        // A short message skips wrapping: no character is wider than two cells, and printable ASCII takes one.
        int room = width - prefix.cells();
        int indent = prefix.hang(width);
        if (rewriting == null
                && entry.pairs().isEmpty()
                && (message.length() <= room / 2
                        ? Sanitizer.isOneCleanLine(message)
                        : message.length() <= room && Graphemes.isPrintableAscii(message))) {
            text.writeMessage(message, Style.NONE, highlighter, out);
        } else {
            SpanBuffer styled = new SpanBuffer();
            if (rewriting == null) {
                text.writeMessage(
                        Sanitizer.isClean(message) ? message.stripTrailing() : message,
                        Style.NONE,
                        highlighter,
                        styled);
            } else {
                rewritings.writeMessage(rewriting, prefix.cells(), indent, width, styled);
            }
            writePairs(entry.pairs(), styled);
            new WordWrapper(width, indent, bar, muted).write(styled, prefix.cells(), out);
        }
        out.append(System.lineSeparator(), Style.NONE);
        if (rewriting != null) {
            rewritings.writeRows(rewriting.rows(), indent, width, out);
            rewritings.writeReport(rewriting.report(), width, out);
        }
        if (entry.thrown() != null) {
            failures.write(entry.thrown(), entry.time(), width, out);
        }
        return rewriting != null && rewriting.listsErrors();
    }

    private void writePairs(List<Pair> pairs, SpanBuffer out) {
        String gap = out.length() == 0 ? "" : "  ";
        for (Pair pair : pairs) {
            out.append(gap, Style.NONE);
            gap = " ";
            if (pair.key() == null) {
                text.write("#" + pair.value(), marker, out);
            } else {
                text.write(pair.key() + "=", key, out);
                boolean quoted = pair.value().isEmpty() || pair.value().indexOf(' ') >= 0;
                text.write(quoted ? '"' + pair.value() + '"' : pair.value(), value, out);
            }
        }
    }
}
