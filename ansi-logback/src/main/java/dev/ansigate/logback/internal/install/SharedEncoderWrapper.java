package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.ansigate.logback.internal.compile.GatedConverter;
import java.nio.charset.Charset;
import java.util.Objects;

/** Gives a console its colours where it shares its encoder with a file, whose lines have to be plain. */
final class SharedEncoderWrapper extends WrappingEncoder {

    final GatedConverter converter;
    private final Charset charset;

    private SharedEncoderWrapper(LayoutWrappingEncoder<ILoggingEvent> shared, GatedConverter converter) {
        super(shared);
        this.converter = converter;
        this.charset = Objects.requireNonNullElse(shared.getCharset(), Charset.defaultCharset());
    }

    static void install(Appender<?> console, GatedConverter converter) {
        OutputStreamAppender<ILoggingEvent> output = asEventAppender(console);
        if (output.getEncoder() instanceof LayoutWrappingEncoder<ILoggingEvent> shared) {
            new SharedEncoderWrapper(shared, converter).putInto(output);
        }
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        return converter.convert(event).getBytes(charset);
    }
}
