package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.style.Style;

/** Writes text that a converter has given, sanitized and styled as suits the place it came from. */
public interface SegmentWriter {
    void write(String text, ILoggingEvent event, TextSink out);

    static SegmentWriter of(EventTextWriter writer, Style style) {
        return (text, event, out) -> writer.write(text, style, out);
    }

    /** Returns a writer for text that may end in the pattern's own line break, which starts no continuation line. */
    static SegmentWriter ofLines(EventTextWriter writer, Style style) {
        return (text, event, out) -> writer.writeLines(text, style, out);
    }
}
