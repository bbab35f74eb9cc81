package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import java.util.function.Consumer;

/** Reads a converter. If it fails, the rest of the line is still written. */
record Source(String keyword, Converter<ILoggingEvent> converter, Consumer<String> problems) {

    String read(ILoggingEvent event) {
        try {
            return String.valueOf(converter.convert(event));
        } catch (RuntimeException e) {
            problems.accept("%" + keyword + " failed: " + e);
            return "%FAILED[" + keyword + "]";
        }
    }
}
