package dev.ansigate.internal.compact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Turns untrusted text into one word of printable ASCII, which can neither act on a terminal nor look like a line. */
final class UrlText {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private UrlText() {}

    /** Percent-encodes all else, and puts three dots in place of what is beyond {@code longest} characters. */
    static String encode(String text, int longest) {
        StringBuilder out = new StringBuilder();
        for (byte b : text.substring(0, Math.min(text.length(), longest + 1)).getBytes(UTF_8)) {
            if (b > ' ' && b < 0x7f) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.toHexDigits(b));
            }
        }
        return out.length() > longest ? out.substring(0, longest) + "..." : out.toString();
    }
}
