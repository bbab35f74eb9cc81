package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.FormatInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a pattern with its converter started, and its style still in words. */
public sealed interface Part {

    record Literal(String text) implements Part {}

    /** What a converter gives. */
    record Value(Source source, @Nullable KnownValues known) implements Part {}

    /** A composite such as {@code %replace}, whose body is read part by part so that each keeps its style and trust. */
    record Composite(Source source, CompositeConverter<ILoggingEvent> converter, List<Part> body) implements Part {}

    /** A body in a style. Blank words stand for the event's level. */
    record Styled(Dialect dialect, String words, @Nullable FormatInfo width, List<Part> body) implements Part {}

    /** A style that lasts until {@code reset} or the end of the event. */
    record Switch(String words) implements Part {

        public boolean resets() {
            return words.strip().equalsIgnoreCase("reset");
        }
    }

    /** Whose rules turn the words into a style. */
    enum Dialect {
        /** {@code %ansi}, and Logback's fixed colours. */
        ANSI,
        /** Boot's {@code %clr}, which passes over what it does not know. */
        CLR,
        /** Logback's {@code %highlight}, which has level colours of its own. */
        HIGHLIGHT,
        /** {@code %(...)}, which has no style. */
        GROUP
    }
}
