package dev.ansigate.escape.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Makes the OSC 8 sequences of a hyperlink. The target is percent-encoded, so it cannot end the sequence. */
public final class HyperlinkSequences {

    public static final String LINK_END = "\033]8;;\007";

    private static final int LONGEST_TARGET = 2083;
    private static final HexFormat PERCENT_HEX = HexFormat.of().withUpperCase();

    private HyperlinkSequences() {}

    /** The OSC 8 sequence that starts a link, or null if the target is empty or longer than terminals accept. */
    public static @Nullable String linkStart(String target) {
        if (target.isEmpty() || target.length() > LONGEST_TARGET) {
            return null;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte b : target.getBytes(UTF_8)) {
            if (b > ' ' && b < 0x7f) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(PERCENT_HEX.toHexDigits(b));
            }
        }
        return encoded.length() > LONGEST_TARGET ? null : "\033]8;;" + encoded + "\007";
    }
}
