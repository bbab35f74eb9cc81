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
 * The fallback for a Logback that is a named module, whose layouts are closed to reflection. It replaces a plain
 * {@code PatternLayoutEncoder} with an {@link AnsiPatternEncoder}, provided that the two are known to write the same
 * text.
 */
final class EncoderReplacement {
    private EncoderReplacement() {}

    static void replaceIn(Appender<?> appender) {
        OutputStreamAppender<ILoggingEvent> output = WrappingEncoder.asEventAppender(appender);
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

    /**
     * Returns whether conversion words were registered on this layout alone. Such a word may mask text, and it cannot
     * be copied safely: Logback does not tell whether it was registered before the layout started, and so whether it is
     * in use.
     */
    static boolean hasOwnWords(PatternLayout layout) {
        return !layout.getInstanceConverterMap().isEmpty();
    }

    /**
     * Returns whether the appender comes from Boot's default logging set-up. Boot turns packaging data on only after it
     * has started those encoders, so their stack traces name no jars, and the replacement's must not either.
     */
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
