package dev.ansigate.logback.internal.analyze;

import ch.qos.logback.classic.pattern.LineSeparatorConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.FormatInfo;
import ch.qos.logback.core.pattern.FormattingConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls one converter for an event, and gives the text that Logback would write for its result. A null result is written as Logback writes it.
 *
 * @param keyword labels the error text if the converter throws; the rest of the line is then still written. It is null for a converter that
 *     Logback made, where a failure costs the event, as it does without AnsiGate.
 */
public record ConverterCall(
        FormattingConverter<ILoggingEvent> converter,
        @Nullable String keyword,
        Consumer<String> problems) {

    public String read(ILoggingEvent event) {
        try {
            return orNullText(converter.convert(event));
        } catch (RuntimeException e) {
            return failed(e);
        }
    }

    public String orNullText(@Nullable String text) {
        return text != null ? text : converter.getFormattingInfo() == null ? "null" : "";
    }

    public String failed(RuntimeException failure) {
        if (keyword == null) {
            throw failure;
        }
        problems.accept("%" + keyword + " failed: " + failure);
        return "%FAILED[" + keyword + "]";
    }

    public @Nullable FormatInfo width() {
        return converter.getFormattingInfo();
    }

    /** Whether a line break at the end of the text is the pattern's, and not the event's. */
    public boolean endsTheLine() {
        Converter<ILoggingEvent> last = converter;
        while (last instanceof CompositeConverter<ILoggingEvent> composite) {
            last = ConverterUtil.findTail(composite.getChildConverter());
        }
        return last instanceof LineSeparatorConverter
                || last instanceof ThrowableHandlingConverter
                || last instanceof LiteralConverter;
    }
}
