package dev.ansigate.logback.internal.parse;

import ch.qos.logback.core.pattern.Converter;

/**
 * A subclass of one of Logback's converters that writes the same text, and also reports its first event, so that
 * AnsiGate can be installed in a layout of which Logback gave no notice.
 */
public interface FirstEventReporter {

    /** AnsiGate is installed in its layout, so there is nothing to report. */
    void markInstalled();

    /** The class whose text a converter writes. */
    static Class<?> classOf(Converter<?> converter) {
        return converter instanceof FirstEventReporter ? converter.getClass().getSuperclass() : converter.getClass();
    }
}
