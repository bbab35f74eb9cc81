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
 * Calls one converter for an event, and returns the text that Logback would write for the result, even for a null
 * result.
 *
 * @param keyword the conversion word to name in the error text if the converter throws; the rest of the line is then
 *     still written. It is null for a converter that Logback created: its exception propagates and the event is lost,
 *     as without AnsiGate.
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

    /**
     * Returns whether a line break at the end of the converter's text belongs to the pattern, as that of {@code %n}
     * does, and not to the event's data.
     */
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
