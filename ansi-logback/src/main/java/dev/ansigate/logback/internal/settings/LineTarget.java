package dev.ansigate.logback.internal.settings;

import ch.qos.logback.core.Appender;
import java.util.List;

/**
 * Where the lines of a layout go.
 *
 * @param seenByUserCode whether a subclass of the layout, encoder or appender gets each line next. A mask there has to
 *     find what it finds without AnsiGate, so event text is then only sanitized, and nothing is added to it.
 */
public record LineTarget(Destination destination, boolean seenByUserCode) {
    /** What suits all the appenders that write with one layout. */
    public static LineTarget of(List<Appender<?>> appenders) {
        return new LineTarget(Destination.ofAll(appenders), appenders.stream().anyMatch(Appenders::hasUserCode));
    }

    /** For lines that no user's code sees. */
    public static LineTarget directlyTo(Destination destination) {
        return new LineTarget(destination, /* seenByUserCode= */ false);
    }
}
