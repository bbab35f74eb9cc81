package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.source.SourceFile;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;

/**
 * Writes the lines of source around a frame. A long line is cut and never wraps, so source text cannot start a row and
 * pass for a log entry.
 */
final class SourceExcerptWriter {
    private final String bar;
    private final Style muted;
    private final Style around;
    private final Style failing;

    SourceExcerptWriter(EventTextWriter text, String bar) {
        this.bar = bar;
        this.muted = text.role("muted");
        this.around = text.role("source-context");
        this.failing = text.role("source-line");
    }

    /** @param context how many lines are shown before and after the marked one */
    void write(SourceFile source, int line, int context, int indent, int width, TextSink out) {
        int first = Math.max(1, line - context);
        List<String> lines =
                source.lines().subList(first - 1, Math.min(source.lines().size(), line + context));
        int digits = Integer.toString(first + lines.size() - 1).length();
        int room = width - indent - digits - 5;
        int margin = Integer.MAX_VALUE;
        for (String text : lines) {
            margin = text.isEmpty()
                    ? margin
                    : Math.min(margin, text.length() - text.stripLeading().length());
        }
        for (int i = 0; i < lines.size() && room > 0; i++) {
            boolean marked = first + i == line;
            String number = Integer.toString(first + i);
            String text = Controls.escape(
                    lines.get(i).substring(Math.min(margin, lines.get(i).length())));
            out.appendLine(" ".repeat(indent), Style.NONE);
            out.appendLine(
                    (marked ? "> " : "  ") + " ".repeat(digits - number.length()) + number, marked ? failing : muted);
            out.appendLine(" " + bar + (text.isEmpty() ? "" : " "), muted);
            out.appendLine(
                    Graphemes.widestLine(text) <= room
                            ? text
                            : StyledText.of(text).truncate(room, "...").text(),
                    marked ? failing : around);
            out.append(System.lineSeparator(), Style.NONE);
        }
    }
}
