package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says that work has been at one place for long, and where that is.
 *
 * @param line names the work. Its duration is that of the wait, and its reason says what the thread does
 * @param frame the place, or null if only a library or nothing is known
 * @param rows follow the frame and its source, such as where the owner of a lock is
 */
public record WaitNotice(WorkLine line, @Nullable StackTraceElement frame, List<String> rows) implements Notice {
    private static final int INDENT = 4;

    @Override
    public void write(NoticeFormat format, TextSink out) {
        long seconds = line.duration().toSeconds();
        line.write(format, seconds < 2 ? WorkLine.durationText(line.duration()) : seconds + " s", " ", out);
        if (frame != null) {
            format.places().write(frame, INDENT, format.width(), out);
        }
        for (String text : rows) {
            SpanBuffer row = new SpanBuffer();
            row.append(Controls.escape(text), Style.NONE);
            out.appendLine(" ".repeat(INDENT), Style.NONE);
            new WordWrapper(format.width(), INDENT + 2, "", Style.NONE).write(row, INDENT, out);
            out.append(System.lineSeparator(), Style.NONE);
        }
    }
}
