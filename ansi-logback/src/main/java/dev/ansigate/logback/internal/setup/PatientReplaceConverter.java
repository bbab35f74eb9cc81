package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import org.jspecify.annotations.Nullable;

/**
 * Logback's {@code %replace}, less one complaint. Its parser takes the angle form's {@code )} for the end of
 * {@code %replace} and so finds no options. That error would stop Spring Boot before the encoder is adopted.
 */
final class PatientReplaceConverter extends ReplacingCompositeConverter<ILoggingEvent> {

    private boolean misread;

    @Override
    public void start() {
        misread = holdsAngleForm(getChildConverter());
        if (!misread) {
            super.start();
        }
    }

    /** Without its options it cannot mask, so it must not pass on what it was meant to hide. */
    @Override
    protected String transform(ILoggingEvent event, String in) {
        return misread ? "%FAILED[replace]" : super.transform(event, in);
    }

    private static boolean holdsAngleForm(@Nullable Converter<ILoggingEvent> first) {
        for (Converter<ILoggingEvent> each = first; each != null; each = each.getNext()) {
            if ((each instanceof PlainStyleConverter style && style.isAngleForm())
                    || (each instanceof CompositeConverter<ILoggingEvent> composite
                            && holdsAngleForm(composite.getChildConverter()))) {
                return true;
            }
        }
        return false;
    }
}
