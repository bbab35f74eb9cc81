package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.TextSink;

/** Writes one part of a log line. */
public interface Step {

    void write(ILoggingEvent event, TextSink out);

    static void writeAll(Step[] steps, ILoggingEvent event, TextSink out) {
        for (Step step : steps) {
            step.write(event, out);
        }
    }
}
