package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.TextSink;

/** Writes text that a converter has given: with the right care, and in the right styles. */
interface Ink {

    void write(String text, ILoggingEvent event, TextSink out);
}
