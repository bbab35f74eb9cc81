package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads a converter. A null is written as Logback writes it. If it fails, the rest of the line is still written. */
record Source(String keyword, Converter<ILoggingEvent> converter, boolean hasWidth, Consumer<String> problems) {

    String read(ILoggingEvent event) {
        try {
            return Objects.requireNonNullElse(converter.convert(event), hasWidth ? "" : "null");
        } catch (RuntimeException e) {
            problems.accept("%" + keyword + " failed: " + e);
            return "%FAILED[" + keyword + "]";
        }
    }
}
