package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.style.Style;

/** Where the rows of one failure go, and how wide they may be. */
record TraceRows(int width, String bar, Style barStyle, TextSink out) {
    /** Writes a row that goes on at the column {@code hang} if it is too long. */
    void write(SpanBuffer row, int indent, int hang) {
        out.appendLine(" ".repeat(indent), Style.NONE);
        new WordWrapper(width, hang, bar, barStyle).write(row, indent, out);
        out.append(System.lineSeparator(), Style.NONE);
    }

    /** The text must be free of controls. */
    void write(String text, Style style, int indent) {
        SpanBuffer row = new SpanBuffer();
        row.append(text, style);
        write(row, indent, indent + 4);
    }
}
