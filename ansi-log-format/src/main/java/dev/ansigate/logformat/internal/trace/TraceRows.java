package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of one failure before they are written, so that the link to the trace file can be appended to the
 * last row that counts frames.
 */
final class TraceRows {

    private final int width;
    private final String bar;
    private final Style muted;
    private final List<Consumer<TextSink>> rows = new ArrayList<>();
    private @Nullable SpanBuffer lastCount;

    TraceRows(int width, String bar, Style muted) {
        this.width = width;
        this.bar = bar;
        this.muted = muted;
    }

    int width() {
        return width;
    }

    /** Adds a row. If it is too long, it wraps and continues at the column {@code hang}. */
    void add(SpanBuffer row, int indent, int hang) {
        rows.add(out -> {
            out.appendLine(" ".repeat(indent), Style.NONE);
            new WordWrapper(width, hang, bar, muted).write(row, indent, out);
            out.append(System.lineSeparator(), Style.NONE);
        });
    }

    /** Adds a row of one style, and returns it. The text must be free of control characters. */
    SpanBuffer add(String text, Style style, int indent) {
        SpanBuffer row = new SpanBuffer();
        row.append(text, style);
        add(row, indent, indent + 4);
        return row;
    }

    /** Adds a writer that produces whole rows itself, with their indent and line breaks. */
    void add(Consumer<TextSink> lines) {
        rows.add(lines);
    }

    void addCount(String text, Style style, int indent) {
        lastCount = add(text, style, indent);
    }

    /** The last row that counts frames, to which more can be appended; null if there is none. */
    @Nullable
    SpanBuffer lastCount() {
        return lastCount;
    }

    void writeTo(TextSink out) {
        rows.forEach(row -> row.accept(out));
    }
}
