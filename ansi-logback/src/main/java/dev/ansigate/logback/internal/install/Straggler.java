package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logback.internal.line.GatedLine;

/**
 * The new end of an adopted layout's old chain. An event that is already on its way through that chain, as the first
 * one is, comes out as the adopted layout would have it.
 */
final class Straggler extends Converter<ILoggingEvent> {

    private final GatedLine line;
    private final boolean rewrites;

    /** @param rewrites whether the event is formatted again. If not, what Logback wrote is only made harmless. */
    Straggler(GatedLine line, boolean rewrites) {
        this.line = line;
        this.rewrites = rewrites;
        if (!rewrites) {
            line.paintStyleWords();
        }
    }

    @Override
    public String convert(ILoggingEvent event) {
        return "";
    }

    @Override
    public void write(StringBuilder written, ILoggingEvent event) {
        if (rewrites) {
            written.setLength(0);
            line.write(written, event);
        } else {
            line.guard(written, event);
        }
    }
}
