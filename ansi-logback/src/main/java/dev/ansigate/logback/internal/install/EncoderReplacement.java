package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.pattern.EnsureExceptionHandling;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import dev.ansigate.logback.AnsiPatternEncoder;
import dev.ansigate.logback.internal.appender.Appenders;

/**
 * Where Logback is a named module, its layouts are closed to reflection. A plain {@code PatternLayoutEncoder} is then
 * replaced by AnsiGate's, if that is known to write the same text.
 */
final class EncoderReplacement {
    private EncoderReplacement() {}

    static void replaceIn(Appender<?> appender) {
        OutputStreamAppender<ILoggingEvent> output = WrappingEncoder.ofEvents(appender);
        if (Appenders.hasUsersEncoder(output)
                || !(output.getEncoder() instanceof PatternLayoutEncoder original)
                || !(original.getLayout() instanceof PatternLayout layout)
                || hasOwnWords(layout)) {
            return;
        }
        AnsiPatternEncoder encoder = new AnsiPatternEncoder();
        encoder.setContext(original.getContext());
        encoder.setParent(output);
        encoder.setCharset(original.getCharset());
        encoder.setPattern(layout.getPattern());
        encoder.setOutputPatternAsHeader(original.isOutputPatternAsHeader());
        if (isOfBootsDefaultSetUp(appender, original.getContext())) {
            ((PatternLayout) encoder.getLayout()).setPostCompileProcessor(EncoderReplacement::addTraceWithoutJars);
        }
        encoder.start();
        WrappingEncoder.setEncoder(output, encoder);
    }

    /** Such a word may be a mask, and nothing tells whether the layout has started since it was given. */
    static boolean hasOwnWords(PatternLayout layout) {
        return !layout.getInstanceConverterMap().isEmpty();
    }

    /** Boot turns packaging data on only after it has started these encoders, so the trace that Logback added names no jars. */
    private static boolean isOfBootsDefaultSetUp(Appender<?> appender, Context context) {
        return context.getObject(CoreConstants.SAFE_JORAN_CONFIGURATION) == null
                && ("CONSOLE".equals(appender.getName()) || "FILE".equals(appender.getName()));
    }

    private static void addTraceWithoutJars(Context context, Converter<ILoggingEvent> head) {
        if (!new EnsureExceptionHandling().chainHandlesThrowable(head)) {
            ConverterUtil.findTail(head).setNext(new ThrowableProxyConverter());
        }
    }
}
