package dev.ansigate.benchmarks;

import ch.qos.logback.classic.spi.LoggingEvent;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;

/** Boot's default console line to bytes. The clock runs 2,000 times too fast, so each event has a new millisecond. */
public class LogLine extends Defaults {

    private static final long START = 1_800_000_000_000L - (System.nanoTime() >> 9);

    private LoggingEvent[] events = {};

    @Setup
    public void createEvents(Encoders encoders) {
        events = Events.varied(encoders.context);
    }

    @Benchmark
    public byte[] bootClr(Encoders encoders) {
        return encoders.bootClr.encode(event());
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

    @Benchmark
    public byte[] shut(Encoders encoders) {
        return encoders.shut.encode(event());
    }

    @Benchmark
    @Threads(2)
    public byte[] coloredOnTwoThreads(Encoders encoders) {
        return colored(encoders);
    }

    @Benchmark
    @Threads(2)
    public byte[] noConvertersOnTwoThreads(Encoders encoders) {
        return noConverters(encoders);
    }

    private LoggingEvent event() {
        LoggingEvent event = next(events);
        event.setTimeStamp(START + (System.nanoTime() >> 9));
        return event;
    }
}
