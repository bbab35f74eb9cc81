package dev.ansigate.logback.internal.settings;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.ansigate.logformat.internal.settings.Destination;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the lines of a layout go.
 *
 * @param charset the one in which the encoder writes the lines, or null if there is no encoder to ask
 * @param seenByUserCode whether a subclass of the layout, encoder or appender gets each line next. A mask there has to
 *     find what it finds without AnsiGate, so event text is then only sanitized, and nothing is added to it.
 */
public record LineTarget(Destination destination, @Nullable Charset charset, boolean seenByUserCode) {
    /** What suits all the appenders that write with one layout. */
    public static LineTarget of(List<Appender<?>> appenders) {
        Charset charset = !appenders.isEmpty()
                        && appenders.get(0) instanceof OutputStreamAppender<?> output
                        && output.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                ? Objects.requireNonNullElse(encoder.getCharset(), Charset.defaultCharset())
                : null;
        boolean seenByUserCode = false;
        for (Appender<?> appender : appenders) {
            seenByUserCode |= Appenders.hasUserCode(appender);
        }
        return new LineTarget(Appenders.destinationOfAll(appenders), charset, seenByUserCode);
    }

    /** For lines that no user's code sees. */
    public static LineTarget directlyTo(Destination destination) {
        return new LineTarget(destination, null, /* seenByUserCode= */ false);
    }
}
