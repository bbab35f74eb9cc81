package dev.ansigate.logformat.internal.settings;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Where the lines of a layout go.
 *
 * @param charset the charset in which the encoder writes the lines, or null if there is no encoder to ask
 * @param usersClass the name of a user's subclass of the layout, encoder or appender that gets each line next, or null
 */
public record LineTarget(
        Destination destination,
        @Nullable Charset charset,
        @Nullable String usersClass) {

    /** Returns the target of lines that no user's code sees. */
    public static LineTarget directlyTo(Destination destination) {
        return new LineTarget(destination, null, null);
    }

    /**
     * Whether a user's code gets each line next. A mask in that code has to find the text that it finds without
     * AnsiGate, so event text is then only sanitized, and nothing is added to it.
     */
    public boolean seenByUserCode() {
        return usersClass != null;
    }
}
