package dev.ansigate.benchmarks;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.text.AnsiText;
import dev.ansigate.widgets.Table;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The same work at ten times the size: 1 and 10 MB of text, and 10,000 and 100,000 rows. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class Scaling extends Defaults {

    @Param({"1", "10"})
    public int size;

    private final Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16).withSize(100, 24));
    private final LoggingEvent ordinary = new LoggingEvent();
    private final LoggingEvent hostile = new LoggingEvent();
    private String markup = "";

    @Setup
    public void createInput(Encoders encoders) {
        Random random = new Random(7);
        fill(ordinary, encoders, text(() -> Events.message(random, random.nextInt()) + " 'open "));
        fill(hostile, encoders, text(() -> "\033[31mred\033[0m \033]unterminated \u009b2J text " + random.nextInt()));
        markup = text(() -> "[red]a **b**[/] [not a tag] [x](http://open " + random.nextInt());
    }

    @Benchmark
    public byte[] highlightedMessage(Encoders encoders) {
        return encoders.highlighted.encode(ordinary);
    }

    @Benchmark
    public byte[] hostileMessage(Encoders encoders) {
        return encoders.highlighted.encode(hostile);
    }

    @Benchmark
    public String strip() {
        return AnsiText.strip(hostile.getMessage());
    }

    @Benchmark
    public String markup() {
        return ansi.markup(markup);
    }

    @Benchmark
    public String table() {
        Table.Builder table = Table.builder().columns("Id", "Customer", "State");
        for (int row = 0; row < size * 10_000; row++) {
            table.row(1_000_000 + row, "Customer number " + row % 977, row % 3 == 0 ? "open" : "shipped");
        }
        return ansi.render(table.build());
    }

    private String text(Supplier<String> pieces) {
        StringBuilder text = new StringBuilder();
        while (text.length() < size * 1_000_000) {
            text.append(pieces.get());
        }
        return text.toString();
    }

    private static void fill(LoggingEvent event, Encoders encoders, String message) {
        event.setLoggerContext(encoders.context);
        event.setLoggerContextRemoteView(encoders.context.getLoggerContextRemoteView());
        event.setLoggerName("com.acme.App");
        event.setLevel(Level.INFO);
        event.setMessage(message);
    }
}
