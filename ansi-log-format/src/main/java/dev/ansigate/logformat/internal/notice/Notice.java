package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.render.TextSink;

/** Text for the compact console that is no log event. It is written on another thread, so it must be immutable. */
public interface Notice {
    /** Writes whole lines. */
    void write(NoticeFormat format, TextSink out);
}
