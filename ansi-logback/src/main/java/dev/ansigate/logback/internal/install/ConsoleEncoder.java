package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.ansigate.logback.internal.line.GatedLine;
import java.nio.charset.Charset;
import java.util.Objects;

/** Gives a console its colours where it shares its encoder with a file, whose lines have to be plain. */
final class ConsoleEncoder extends WrappingEncoder {

    final GatedLine line;
    private final Charset charset;

    private ConsoleEncoder(LayoutWrappingEncoder<ILoggingEvent> shared, GatedLine line) {
        super(shared);
        this.line = line;
        this.charset = Objects.requireNonNullElse(shared.getCharset(), Charset.defaultCharset());
    }

    static void install(Appender<?> console, GatedLine line) {
        OutputStreamAppender<ILoggingEvent> output = ofEvents(console);
        if (output.getEncoder() instanceof LayoutWrappingEncoder<ILoggingEvent> shared) {
            new ConsoleEncoder(shared, line).putInto(output);
        }
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        return line.convert(event).getBytes(charset);
    }
}
