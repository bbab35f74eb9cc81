package dev.ansigate.logback.internal.settings;

/**
 * Where the lines of a layout go.
 *
 * @param seenByUserCode whether a subclass of the layout, encoder or appender gets each line next. A mask there has to
 *     find what it finds without AnsiGate, so event text is then only sanitized, and nothing is added to it.
 */
public record LineTarget(Destination destination, boolean seenByUserCode) {
    /** For lines that no user's code sees. */
    public static LineTarget directlyTo(Destination destination) {
        return new LineTarget(destination, /* seenByUserCode= */ false);
    }
}
