package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.status.StatusUtil;
import dev.ansigate.logback.internal.Appenders;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * What {@code %ansi} is to Logback's own parser. It runs only in a layout that could not be adopted, where the
 * destination is unknown, so it writes plain text.
 */
final class PlainStyleConverter extends CompositeConverter<ILoggingEvent> {

    private static final String REMEDY =
            "Logback's own parser cannot read %ansi<...>, and may drop the rest of the pattern."
                    + " Write %ansi(text){style}, or use dev.ansigate.logback.AnsiPatternEncoder or AnsiPatternLayout.";

    private final AtomicBoolean used = new AtomicBoolean();

    @Override
    public void start() {
        if (getContext() instanceof LoggerContext context) {
            LateAppenderWatch.start(context);
        }
        super.start();
    }

    @Override
    protected String transform(ILoggingEvent event, String in) {
        if (!used.getAndSet(true) && getContext() instanceof LoggerContext context) {
            Adoption.adopt(Appenders.in(context));
            if (isAngleForm()) {
                addWarn(REMEDY);
                if (!StatusUtil.contextHasStatusListener(context)) {
                    System.err.println("AnsiGate: " + REMEDY);
                }
            }
        }
        return in;
    }

    boolean isAngleForm() {
        return getChildConverter() == null
                && getNext() instanceof LiteralConverter<ILoggingEvent> literal
                && literal.convert(null).startsWith("<");
    }
}
