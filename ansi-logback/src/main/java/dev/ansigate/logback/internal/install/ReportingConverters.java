package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.status.StatusUtil;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import dev.ansigate.logback.internal.parse.StyleConverter;

/**
 * The converters that AnsiGate registers for the conversion words that nearly every pattern has. Logback gives no notice
 * of a layout that is made in code, by a sifting appender or in the middle of a reload, so each of these reports its first
 * event to {@link LayoutInstaller}. They write what Logback's own write. Each has to extend the class that it replaces,
 * and has the same simple name because {@code HTMLLayout} prints it.
 */
final class ReportingConverters {

    static final String FAILED_REPLACE = "%FAILED[replace]";

    private ReportingConverters() {}

    /** Installs AnsiGate at one converter's first event, and remembers that this has been done. */
    private static final class Installation {

        volatile boolean done;

        ILoggingEvent installAtFirstEvent(DynamicConverter<ILoggingEvent> converter, ILoggingEvent event) {
            try {
                if (!done && LayoutInstaller.installAtFirstEvent(converter)) {
                    done = true;
                }
            } catch (LinkageError undeployed) {
                // The layout has outlived the application whose class loader has these classes.
                done = true;
            }
            return event;
        }
    }

    static final class MessageConverter extends ch.qos.logback.classic.pattern.MessageConverter
            implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    static final class LineSeparatorConverter extends ch.qos.logback.classic.pattern.LineSeparatorConverter
            implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    static final class LoggerConverter extends ch.qos.logback.classic.pattern.LoggerConverter
            implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    static final class ThreadConverter extends ch.qos.logback.classic.pattern.ThreadConverter
            implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    static final class MDCConverter extends ch.qos.logback.classic.pattern.MDCConverter implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    static final class ThrowableProxyConverter extends ch.qos.logback.classic.pattern.ThrowableProxyConverter
            implements FirstEventReporter {

        private final Installation installation = new Installation();

        @Override
        public void markInstalled() {
            installation.done = true;
        }

        @Override
        public String convert(ILoggingEvent event) {
            return super.convert(installation.installAtFirstEvent(this, event));
        }
    }

    /** {@code %clr} for applications without Spring Boot, which otherwise registers its own converter for that word. */
    static final class Clr extends Ansi {
        @Override
        public boolean isClr() {
            return true;
        }
    }

    static class Ansi extends StyleConverter implements FirstEventReporter {

        private static final String REMEDY =
                "Logback's own parser cannot read %ansi<...>, and may drop the rest of the pattern."
                        + " Write %ansi(text){style}, or use dev.ansigate.logback.AnsiPatternEncoder or AnsiPatternLayout.";

        private final Installation installation = new Installation();
        private volatile boolean installed;

        @Override
        public void markInstalled() {
            installed = true;
            installation.done = true;
        }

        @Override
        protected String transform(ILoggingEvent event, String in) {
            if (!installation.done) {
                installation.installAtFirstEvent(this, event);
                if (installation.done && !installed && isMisparsed()) {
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
     * Logback's {@code %replace}, except that it reports no error when its body has the angle form of {@code %ansi}, as
     * in {@code %ansi<red>(%msg)}. Logback's parser takes that form's {@code )} for the end of {@code %replace}, and so
     * finds no options. The error would stop Spring Boot before AnsiGate can parse the pattern itself.
     */
    static final class ReplacingCompositeConverter
            extends ch.qos.logback.core.pattern.ReplacingCompositeConverter<ILoggingEvent>
            implements FirstEventReporter {

        private boolean misparsed;

        @Override
        public void markInstalled() {
            // Nothing to mark: the converters in the body report the first event.
        }

        @Override
        public void start() {
            misparsed = ConverterChain.from(getChildConverter()).all().stream()
                    .anyMatch(each -> each instanceof StyleConverter word && word.isMisparsed());
            if (!misparsed) {
                super.start();
            }
        }

        /**
         * Returns an error marker if the word was misparsed. The converter then has no options and cannot mask, so it
         * must not print the text that it was meant to hide.
         */
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return misparsed ? FAILED_REPLACE : super.transform(event, in);
        }
    }
}
