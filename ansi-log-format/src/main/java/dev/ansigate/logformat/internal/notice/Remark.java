package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.style.Style;

/** A sentence of AnsiGate's own to the person at the console. */
public record Remark(String text) implements Notice {
    @Override
    public void write(NoticeFormat format, TextSink out) {
        SpanBuffer row = new SpanBuffer();
        row.append("AnsiGate: " + Controls.escape(text), format.style("muted"));
        new WordWrapper(format.width(), 2, "", Style.NONE).write(row, 0, out);
        out.append(System.lineSeparator(), Style.NONE);
    }
}
