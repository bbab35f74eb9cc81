package dev.ansigate.benchmarks;

import ch.qos.logback.classic.spi.LoggingEvent;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The encoder alone: Boot's default console line to bytes, in a burst of eight events to a millisecond. */
public class LogLine extends Defaults {
    private LoggingEvent[] events = {};
    private long eighths = 8 * 1_800_000_000_000L;

    @Setup
    public void createEvents(Encoders encoders) {
        events = Events.varied(encoders.context);
    }

    @Benchmark
    public byte[] noConverters(Encoders encoders) {
        return encoders.noConverters.encode(event());
    }

    @Benchmark
    public byte[] colored(Encoders encoders) {
        return encoders.colored.encode(event());
    }

    @Benchmark
    public byte[] highlighted(Encoders encoders) {
        return encoders.highlighted.encode(event());
    }

    private LoggingEvent event() {
        LoggingEvent event = next(events);
        event.setTimeStamp(eighths++ / 8);
        return event;
    }
}
