package dev.ansigate.logback.internal.analyze;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a pattern whose converters have been started. Its styles are still words, such as {@code bold red}, which
 * no theme has resolved yet.
 */
public sealed interface PatternPart {

    record Literal(String text) implements PatternPart {}

    /** The text of one converter, such as {@code %msg} or {@code %logger}. */
    record Value(ConverterCall call, @Nullable ConverterCache cache) implements PatternPart {}

    /** A composite such as {@code %replace}, whose body is read part by part so that each keeps its style and its rules for sanitizing. */
    record Composite(ConverterCall call, CompositeConverter<ILoggingEvent> converter, List<PatternPart> body)
            implements PatternPart {}

    /** Parts that are written in a style. If {@code words} is blank, the style is that of the event's level. */
    record Styled(Dialect dialect, String words, @Nullable FormatInfo width, List<PatternPart> body)
            implements PatternPart {}

    /** A style that lasts until {@code reset} or the end of the event. */
    record StyleChange(String words) implements PatternPart {

        public boolean resets() {
            return words.strip().equalsIgnoreCase("reset");
        }
    }

    /** The kind of conversion word that names a style. Each kind has its own rules for resolving the style words. */
    enum Dialect {
        /** {@code %ansi}, and Logback's fixed colours. */
        ANSI,
        /** Boot's {@code %clr}, which ignores style words that it does not know. */
        CLR,
        /** Logback's {@code %highlight}, which has level colours of its own. */
        HIGHLIGHT,
        /** {@code %(...)}, which has no style. */
        GROUP
    }
}
