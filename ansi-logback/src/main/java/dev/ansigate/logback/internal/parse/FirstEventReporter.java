package dev.ansigate.logback.internal.parse;

import ch.qos.logback.core.pattern.Converter;

/**
 * A subclass of one of Logback's converters that writes the same text, and also reports its first event, so that
 * AnsiGate can be installed in a layout of which Logback gave no notice.
 */
public interface FirstEventReporter {

    /** Tells the converter that AnsiGate is installed in its layout, so that it need not report its first event. */
    void markInstalled();

    /** Returns the converter's class or, for a reporter, the class that it extends and whose text it writes. */
    static Class<?> classOf(Converter<?> converter) {
        return converter instanceof FirstEventReporter ? converter.getClass().getSuperclass() : converter.getClass();
    }
}
