package dev.ansigate.logformat.internal.compact;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.trace.CompactTrace;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sanitizes and styles what stands in place of a framework's message. Safe to share. */
final class RewritingWriter {
    /** Anyone can log under a framework's name, so no line of a report may start where an entry does. */
    private static final int REPORT_INDENT = 2;

    /** The row width that is assumed for cutting a message if the console's width is unknown or larger. */
    private static final int WIDEST_CUT_ROW = 160;

    private final EventTextWriter text;
    private final @Nullable Highlighter highlighter;
    private final String bar;
    private final CompactTrace traces;
    private final Map<String, Style> roles = new ConcurrentHashMap<>();

    RewritingWriter(EventTextWriter text, @Nullable Highlighter highlighter, String bar, CompactTrace traces) {
        this.traces = traces;
        this.text = text;
        this.highlighter = highlighter;
        this.bar = bar;
    }

    /**
     * Writes the message, cut to {@link Rewriting#mostRows()} rows. Its first row starts at {@code column}, and the
     * others at {@code hang}.
     */
    void writeMessage(Rewriting rewriting, int column, int hang, int width, SpanBuffer out) {
        if (rewriting.mostRows() == Integer.MAX_VALUE) {
            writeParts(rewriting.message(), out);
            return;
        }
        StyledText whole = StyledText.of(
                rewriting.message().stream().map(Rewriting.Part::text).collect(Collectors.joining()));
        String fitting;
        int cells = rewriting.mostRows() * Math.min(width, WIDEST_CUT_ROW);
        do {
            fitting = whole.truncate(cells, "...").text();
            cells = Math.min(cells, Graphemes.widestLine(fitting)) - 4;
        } while (cells > 0 && rowsOf(fitting, column, hang, width) > rewriting.mostRows());
        writeParts(List.of(new Rewriting.Part(fitting, null)), out);
    }

    private long rowsOf(String message, int column, int hang, int width) {
        SpanBuffer unwrapped = new SpanBuffer();
        unwrapped.append(message, Style.NONE);
        SpanBuffer wrapped = new SpanBuffer();
        wrapped.append(" ".repeat(column), Style.NONE);
        new WordWrapper(width, hang, bar, Style.NONE).write(unwrapped, column, wrapped);
        return wrapped.text()
                .lines()
                .mapToLong(row -> 1 + (Graphemes.widestLine(row) - 1) / width)
                .sum();
    }

    private void writeParts(List<Rewriting.Part> parts, TextSink out) {
        for (Rewriting.Part part : parts) {
            if (part.role() == null) {
                text.writeMessage(part.text(), Style.NONE, highlighter, out);
            } else {
                text.write(part.text(), style(part.role()), out);
            }
        }
    }

    /**
     * Writes rows below a message. Each starts at {@code column}, behind the bar that marks a message's further lines,
     * and ends in a line break.
     */
    void writeRows(List<Rewriting.Line> rows, int column, int width, TextSink out) {
        for (Rewriting.Line row : rows) {
            out.appendLine(" ".repeat(column - 2), Style.NONE);
            out.appendLine(bar, style("muted"));
            out.appendLine(" ", Style.NONE);
            writeLine(row, column, width, out);
        }
    }

    /** Writes a report across the whole width. Each line ends in a line break. */
    void writeReport(List<Rewriting.Line> report, int width, TextSink out) {
        for (Rewriting.Line line : report) {
            boolean empty = line.parts().stream().allMatch(part -> part.text().isEmpty());
            out.appendLine(" ".repeat(empty ? 0 : REPORT_INDENT), Style.NONE);
            writeLine(line, REPORT_INDENT, width, out);
            if (line.source() != null) {
                traces.write(line.source(), REPORT_INDENT + line.hang(), width, out);
            }
        }
    }

    private void writeLine(Rewriting.Line line, int column, int width, TextSink out) {
        SpanBuffer styled = new SpanBuffer();
        writeParts(line.parts(), styled);
        int hang = column + Math.min(line.hang(), Math.max(0, width - column) / 3);
        new WordWrapper(width, hang, bar, style("muted")).write(styled, column, out);
        out.append(System.lineSeparator(), Style.NONE);
    }

    private Style style(String role) {
        Style style = roles.get(role);
        if (style == null) {
            style = text.role(role);
            roles.put(role, style);
        }
        return style;
    }
}
