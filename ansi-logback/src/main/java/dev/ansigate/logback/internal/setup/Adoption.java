package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.sift.SiftingAppender;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import dev.ansigate.logback.AnsiPatternEncoder;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.Appenders;
import java.lang.invoke.VarHandle;
import java.nio.charset.Charset;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Replaces stock pattern encoders and layouts with ours. A converter alone would not do: it cannot see its appender,
 * and Logback's parser drops what follows the angle form. Subclasses are left alone, as they may do anything.
 */
public final class Adoption {

    private Adoption() {}

    /** Adopts all that the context has now. */
    public static void adoptAll(LoggerContext context) {
        LateAppenderWatch.stop(context);
        adopt(Appenders.in(context));
    }

    static void adopt(Collection<?> appenders) {
        for (Object appender : appenders) {
            if (appender instanceof SiftingAppender sifting) {
                SiftedAppenderWatch.addTo(sifting);
            } else if (appender instanceof OutputStreamAppender<?> output) {
                adopt(output);
            }
        }
    }

    @SuppressWarnings("unchecked") // These layouts and encoders serve only logging events.
    private static void adopt(OutputStreamAppender<?> appender) {
        OutputStreamAppender<ILoggingEvent> ofEvents = (OutputStreamAppender<ILoggingEvent>) appender;
        Encoder<ILoggingEvent> current = ofEvents.getEncoder();
        if (current != null && current.getClass().getName().equals(SanitizingJsonEncoder.WRAPS)) {
            ofEvents.setEncoder(new SanitizingJsonEncoder(current));
        } else if (current instanceof LayoutWrappingEncoder<ILoggingEvent> encoder
                && encoder.getLayout() instanceof PatternLayout stock
                && stock.getClass() == PatternLayout.class
                && stock.getPattern() != null) {
            if (encoder.getClass() == PatternLayoutEncoder.class) {
                replaceEncoder(ofEvents, encoder.getCharset(), stock);
            } else if (encoder.getClass() == LayoutWrappingEncoder.class) {
                replaceLayout(encoder, stock);
            }
        }
    }

    private static void replaceEncoder(
            OutputStreamAppender<ILoggingEvent> appender, @Nullable Charset charset, PatternLayout stock) {
        AnsiPatternEncoder encoder = new AnsiPatternEncoder();
        encoder.setContext(stock.getContext());
        encoder.setParent(appender);
        encoder.setCharset(charset);
        encoder.setPattern(stock.getPattern());
        encoder.setOutputPatternAsHeader(stock.isOutputPatternAsHeader());
        copy(stock, (PatternLayout) encoder.getLayout());
        encoder.start();
        // Other threads may be logging, and Logback's field is not volatile.
        VarHandle.releaseFence();
        appender.setEncoder(encoder);
    }

    /** The encoder may serve several appenders, so the layout is left to find them. */
    private static void replaceLayout(LayoutWrappingEncoder<ILoggingEvent> encoder, PatternLayout stock) {
        AnsiPatternLayout layout = new AnsiPatternLayout();
        copy(stock, layout);
        layout.start();
        VarHandle.releaseFence();
        encoder.setLayout(layout);
    }

    private static void copy(PatternLayout from, PatternLayout to) {
        to.setContext(from.getContext());
        to.setPattern(from.getPattern());
        to.getInstanceConverterMap().putAll(from.getInstanceConverterMap());
        to.setOutputPatternAsHeader(from.isOutputPatternAsHeader());
        to.setFileHeader(from.getFileHeader());
        to.setFileFooter(from.getFileFooter());
        to.setPresentationFooter(from.getPresentationFooter());
        to.setPresentationHeader(from.isOutputPatternAsHeader() ? null : from.getPresentationHeader());
    }
}
