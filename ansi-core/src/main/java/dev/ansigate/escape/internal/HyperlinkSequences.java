package dev.ansigate.escape.internal;

import dev.ansigate.internal.controls.Controls;
import org.jspecify.annotations.Nullable;

/** Makes the OSC 8 sequences of a hyperlink. The target is percent-encoded, so it cannot end the sequence. */
public final class HyperlinkSequences {

    public static final String LINK_END = "\033]8;;\007";

    private static final int LONGEST_TARGET = 2083;

    private HyperlinkSequences() {}

    /** The OSC 8 sequence that starts a link, or null if the target is empty or longer than terminals accept. */
    public static @Nullable String linkStart(String target) {
        if (target.isEmpty() || target.length() > LONGEST_TARGET) {
            return null;
        }
        String encoded = Controls.percentEncode(target);
        return encoded.length() > LONGEST_TARGET ? null : "\033]8;;" + encoded + "\007";
    }
}
