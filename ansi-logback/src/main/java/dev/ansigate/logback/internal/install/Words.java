package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import ch.qos.logback.core.status.StatusUtil;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.StandIn;
import dev.ansigate.logback.internal.pattern.StyleWord;

/**
 * Stand-ins for the conversion words that nearly every pattern has. Logback gives no notice of a layout that is made
 * in code, by a sifter or in the middle of a reload, so each tells of the first event that reaches it. They write what
 * the stock ones write, and have the same simple names because {@code HTMLLayout} prints those.
 */
final class Words {

    private Words() {}

    /** Whether a word has had its first event. */
    private static final class Notice {

        volatile boolean settled;

        void give(DynamicConverter<ILoggingEvent> word) {
            if (!settled && Adoption.adoptAtFirstEvent(word)) {
                settled = true;
            }
        }
    }

    static final class MessageConverter extends ch.qos.logback.classic.pattern.MessageConverter implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    static final class LineSeparatorConverter extends ch.qos.logback.classic.pattern.LineSeparatorConverter
            implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    static final class LoggerConverter extends ch.qos.logback.classic.pattern.LoggerConverter implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    static final class ThreadConverter extends ch.qos.logback.classic.pattern.ThreadConverter implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    static final class MDCConverter extends ch.qos.logback.classic.pattern.MDCConverter implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    static final class ThrowableProxyConverter extends ch.qos.logback.classic.pattern.ThrowableProxyConverter
            implements StandIn {

        private final Notice notice = new Notice();

        @Override
        public void settle() {
            notice.settled = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            notice.give(this);
            return super.convert(event);
        }
    }

    /** Where there is no Boot to register it. */
    static final class Clr extends Ansi {
        @Override
        protected boolean isClr() {
            return true;
        }
    }

    static class Ansi extends StyleWord implements StandIn {

        private static final String REMEDY =
                "Logback's own parser cannot read %ansi<...>, and may drop the rest of the pattern."
                        + " Write %ansi(text){style}, or use dev.ansigate.logback.AnsiPatternEncoder or AnsiPatternLayout.";

        private final Notice notice = new Notice();
        private volatile boolean adopted;

        @Override
        public void settle() {
            adopted = true;
            notice.settled = true;
        }

        @Override
        protected String transform(ILoggingEvent event, String in) {
            if (!notice.settled) {
                notice.give(this);
                if (notice.settled && !adopted && isMisread()) {
                    addWarn(REMEDY);
                    if (!StatusUtil.contextHasStatusListener(getContext())) {
                        System.err.println("AnsiGate: " + REMEDY);
                    }
                }
            }
            return super.transform(event, in);
        }
    }

    /**
     * Logback's {@code %replace}, less one complaint. Its parser takes the angle form's {@code )} for the end of
     * {@code %replace} and so finds no options. That error would stop Spring Boot before the layout is adopted.
     */
    static final class Replace extends ReplacingCompositeConverter<ILoggingEvent> implements StandIn {

        private boolean misread;

        @Override
        public void settle() {
            // The words inside it give the notice.
        }

        @Override
        public void start() {
            misread = Chain.from(getChildConverter()).all().stream()
                    .anyMatch(each -> each instanceof StyleWord word && word.isMisread());
            if (!misread) {
                super.start();
            }
        }

        /** Without its options it cannot mask, so it must not pass on what it was meant to hide. */
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return misread ? "%FAILED[replace]" : super.transform(event, in);
        }
    }
}
