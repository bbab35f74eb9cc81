package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.core.pattern.Converter;

/** A converter that writes what its superclass writes, and also tells of the first event that reaches it. */
public interface StandIn {

    /** Its layout has been seen to, so there is nothing to tell. */
    void settle();

    /** The class whose text a converter writes. */
    static Class<?> classOf(Converter<?> converter) {
        return converter instanceof StandIn ? converter.getClass().getSuperclass() : converter.getClass();
    }
}
