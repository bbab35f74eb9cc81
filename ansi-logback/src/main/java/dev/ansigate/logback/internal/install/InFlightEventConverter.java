package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logback.internal.compile.GatedConverter;

/**
 * Appended to a layout's original converters when AnsiGate is installed in it. An event that is already running through
 * them, as the one that caused the installation is, reaches this converter last, and is then formatted or sanitized.
 */
final class InFlightEventConverter extends Converter<ILoggingEvent> {

    private final GatedConverter converter;
    private final boolean rewrites;

    /**
     * Creates the converter that hands events in flight over to {@code converter}.
     *
     * @param rewrites true to format the event again from the start, false to only sanitize what Logback wrote
     */
    InFlightEventConverter(GatedConverter converter, boolean rewrites) {
        this.converter = converter;
        this.rewrites = rewrites;
        if (!rewrites) {
            converter.styleInFlightEvents();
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
            converter.write(written, event);
        } else {
            converter.sanitizeWrittenLine(written, event);
        }
    }
}
