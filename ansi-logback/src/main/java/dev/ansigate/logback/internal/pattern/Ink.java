package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.text.internal.TextSink;

/** Writes text that a converter has given: with the right care, and in the right styles. */
interface Ink {

    void write(String text, ILoggingEvent event, TextSink out);
}
