package dev.ansigate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.text.AnsiText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.fusesource.jansi.io.AnsiProcessor;
import org.jline.utils.AttributedString;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Strips 64 KB of log lines, as Boot colours them or without colour. Jansi works on bytes, and is given them. */
public class Strip extends Defaults {

    private static final int SIZE = 64 * 1024;

    @Param({"true", "false"})
    public boolean colored;

    private String text = "";
    private byte[] bytes = {};

    @Setup
    public void writeLogs() {
        Encoders encoders = new Encoders();
        LoggingEvent[] events = Events.varied(encoders.context);
        ByteArrayOutputStream logs = new ByteArrayOutputStream();
        while (logs.size() < SIZE) {
            logs.writeBytes((colored ? encoders.highlighted : encoders.noConverters).encode(next(events)));
        }
        text = logs.toString(UTF_8);
        bytes = logs.toByteArray();
    }

    @Benchmark
    public String ours() {
        return AnsiText.strip(text);
    }

    @Benchmark
    public String jline() {
        return AttributedString.stripAnsi(text);
    }

    @Benchmark
    public Object jansi() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream(SIZE);
        try (var filter = new AnsiOutputStream(
                out,
                () -> 80,
                AnsiMode.Strip,
                new AnsiProcessor(out),
                AnsiType.Redirected,
                AnsiColors.Colors16,
                UTF_8,
                null,
                null,
                false)) {
            filter.write(bytes);
        }
        return out;
    }
}
