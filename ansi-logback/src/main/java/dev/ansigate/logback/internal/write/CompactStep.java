package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.analyze.PatternInspection;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logformat.internal.console.CompactConsole;
import java.util.Map;

/** Writes a whole event in the compact layout. */
public final class CompactStep implements Step {
    private final CompactConsole console;
    private final Map<String, Converter<ILoggingEvent>> callerConverters;

    /**
     * Creates the step for a console.
     *
     * @param pattern the pattern that the compact layout replaces. It still decides which caller data is shown, such as
     *     {@code %line}.
     */
    public CompactStep(CompactConsole console, ConverterChain pattern) {
        this.console = console;
        this.callerConverters = PatternInspection.callerConverters(pattern);
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        console.write(LogEvents.of(event, callerConverters), out);
    }
}
