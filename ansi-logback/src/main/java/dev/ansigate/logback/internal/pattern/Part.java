package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormatInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a pattern with its converter started, and its style still in words. */
sealed interface Part {

    record Literal(String text) implements Part {}

    /**
     * What a converter gives.
     *
     * @param inside the styled parts within a composite such as {@code %replace}, if there are any
     */
    record Value(
            String keyword,
            Converter<ILoggingEvent> converter,
            @Nullable FormatInfo width,
            List<Part> inside,
            @Nullable KnownValues known)
            implements Part {

        Value(String keyword, Converter<ILoggingEvent> converter, @Nullable FormatInfo width, List<Part> inside) {
            this(keyword, converter, width, inside, KnownValues.of(converter));
        }
    }

    /** A body in a style. Blank words stand for the event's level. */
    record Styled(String words, @Nullable FormatInfo width, List<Part> body) implements Part {}

    /** A style that lasts until {@code reset} or the end of the event. */
    record Switch(String words) implements Part {

        boolean resets() {
            return words.strip().equalsIgnoreCase("reset");
        }
    }
}
