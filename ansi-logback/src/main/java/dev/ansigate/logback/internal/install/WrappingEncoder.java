package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.EncoderBase;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Encodes events in place of the encoder that the user has configured. The header, the footer and {@link #stop} are
 * still delegated to the configured encoder.
 */
abstract class WrappingEncoder extends EncoderBase<ILoggingEvent> {

    final Encoder<ILoggingEvent> configured;

    WrappingEncoder(Encoder<ILoggingEvent> configured) {
        this.configured = configured;
        this.context = configured.getContext();
        this.started = true;
    }

    @SuppressWarnings("unchecked") // All appenders of a logger context take logging events.
    static OutputStreamAppender<ILoggingEvent> asEventAppender(Appender<?> appender) {
        return (OutputStreamAppender<ILoggingEvent>) appender;
    }

    final void putInto(OutputStreamAppender<ILoggingEvent> appender) {
        setEncoder(appender, this);
    }

    static void setEncoder(OutputStreamAppender<ILoggingEvent> appender, Encoder<ILoggingEvent> encoder) {
        // Other threads may be logging, and Logback's field is not volatile.
        VarHandle.releaseFence();
        appender.setEncoder(encoder);
    }

    @Override
    public final byte @Nullable [] headerBytes() {
        return configured.headerBytes();
    }

    @Override
    public final byte @Nullable [] footerBytes() {
        return configured.footerBytes();
    }

    @Override
    public final void stop() {
        configured.stop();
        super.stop();
    }
}
