package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logback.internal.parse.StyleConverter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes AnsiGate's converters and encoders out of a Logback that outlives the application, as a server's own does. Once
 * the application's class loader is closed, they would fail at the first class that they have not loaded yet.
 */
final class LayoutRestorer {
    private LayoutRestorer() {}

    static void restoreAll(LoggerContext context) {
        for (Appender<?> appender : Appenders.in(context)) {
            try {
                if (appender instanceof OutputStreamAppender<?> output
                        && output.getEncoder() instanceof WrappingEncoder wrapper) {
                    WrappingEncoder.setEncoder(WrappingEncoder.asEventAppender(appender), wrapper.configured);
                }
                if (Appenders.layoutOf(appender) instanceof PatternLayout layout) {
                    Converter<ILoggingEvent> head = LogbackReflection.head(layout);
                    Converter<ILoggingEvent> restored = relinked(
                            head instanceof GatedConverter gated
                                    ? gated.chain().topLevel()
                                    : ConverterChain.listFrom(head));
                    if (restored != null) {
                        LogbackReflection.setHead(layout, restored);
                    }
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                appender.addWarn("AnsiGate cannot be taken out of this appender: " + e);
            }
        }
    }

    /**
     * Links the converters into a chain without AnsiGate's, and returns its head. Users' converters stay the same
     * objects. Linking starts at the end, so that an event that is being formatted meanwhile always finds a complete
     * chain.
     */
    private static @Nullable Converter<ILoggingEvent> relinked(List<Converter<ILoggingEvent>> converters)
            throws ReflectiveOperationException {
        Converter<ILoggingEvent> next = null;
        for (int i = converters.size() - 1; i >= 0; i--) {
            Converter<ILoggingEvent> each = converters.get(i);
            if (each instanceof InFlightEventConverter) {
                continue;
            }
            Converter<ILoggingEvent> kept = each instanceof FirstEventReporter || each instanceof StyleConverter
                    ? stockConverterFor((DynamicConverter<ILoggingEvent>) each)
                    : each;
            if (each instanceof CompositeConverter<ILoggingEvent> original
                    && kept instanceof CompositeConverter<ILoggingEvent> composite) {
                composite.setChildConverter(relinked(ConverterChain.listFrom(original.getChildConverter())));
            }
            LogbackReflection.setNext(kept, next);
            next = kept;
        }
        return next;
    }

    @SuppressWarnings("unchecked") // A converter's superclass takes the same events.
    private static Converter<ILoggingEvent> stockConverterFor(DynamicConverter<ILoggingEvent> ours)
            throws ReflectiveOperationException {
        if (ours instanceof ReplacingCompositeConverter && !ours.isStarted()) {
            // Without its options, Logback's own %replace would print the text that it was meant to hide.
            return new LiteralConverter<>(ReportingConverters.FAILED_REPLACE);
        }
        DynamicConverter<ILoggingEvent> own = ours instanceof StyleConverter
                ? new IdentityCompositeConverter<>()
                : (DynamicConverter<ILoggingEvent>)
                        FirstEventReporter.classOf(ours).getConstructor().newInstance();
        List<String> options = LogbackReflection.options(ours);
        own.setContext(ours.getContext());
        own.setFormattingInfo(ours.getFormattingInfo());
        own.setOptionList(options.isEmpty() ? null : options);
        own.start();
        return own;
    }
}
