package dev.ansigate.it.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.spi.AppenderAttachable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;

/** Appenders and converters such as users write, for Logback's XML to name. */
public final class UserParts {

    private UserParts() {}

    /** Hides passwords and PINs in the bytes on their way to the console. */
    public static class MaskingAppender extends ConsoleAppender<ILoggingEvent> {

        @Override
        public void setOutputStream(OutputStream target) {
            super.setOutputStream(new FilterOutputStream(target) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    out.write(new String(bytes, offset, length, UTF_8)
                            .replaceAll("password=\\S+", "password=***")
                            .replaceAll("pin=\\d+", "pin=***")
                            .getBytes(UTF_8));
                }
            });
        }
    }

    /** Gives the message with CR for LF, so that a collector takes it for one entry. */
    public static class OneEntryMessage extends ClassicConverter {

        @Override
        public String convert(ILoggingEvent event) {
            return event.getFormattedMessage().replace('\n', '\r');
        }
    }

    /** Does the same to its body. */
    public static class OneEntryBody extends CompositeConverter<ILoggingEvent> {

        @Override
        protected String transform(ILoggingEvent event, String body) {
            return body.replace('\n', '\r');
        }
    }

    /** Declares that it holds appenders, but leaves the methods as an IDE generates them. */
    public static class NullIteratorAppender extends AppenderBase<ILoggingEvent>
            implements AppenderAttachable<ILoggingEvent> {

        @Override
        protected void append(ILoggingEvent event) {
            System.out.println("appended " + event.getLevel());
        }

        @Override
        public Iterator<Appender<ILoggingEvent>> iteratorForAppenders() {
            return null;
        }

        @Override
        public void addAppender(Appender<ILoggingEvent> appender) {}

        @Override
        public Appender<ILoggingEvent> getAppender(String name) {
            return null;
        }

        @Override
        public boolean isAttached(Appender<ILoggingEvent> appender) {
            return false;
        }

        @Override
        public void detachAndStopAllAppenders() {}

        @Override
        public boolean detachAppender(Appender<ILoggingEvent> appender) {
            return false;
        }

        @Override
        public boolean detachAppender(String name) {
            return false;
        }
    }

    /** Has a layout and no encoder, like the appenders for Loki, GELF and mail. It prints what it would send. */
    public static class ShippingAppender extends AppenderBase<ILoggingEvent> {
        private Layout<ILoggingEvent> layout;

        public void setLayout(Layout<ILoggingEvent> layout) {
            this.layout = layout;
        }

        @Override
        protected void append(ILoggingEvent event) {
            System.out.println("shipped: " + layout.doLayout(event));
        }
    }
}
