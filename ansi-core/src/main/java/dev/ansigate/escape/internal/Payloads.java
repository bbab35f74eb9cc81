package dev.ansigate.escape.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Makes text safe to write inside, or next to, an escape sequence. */
public final class Payloads {

    public static final String LINK_END = "\033]8;;\007";

    private static final int LONGEST_TARGET = 2083;
    private static final HexFormat PERCENT_HEX = HexFormat.of().withUpperCase();

    private Payloads() {}

    /** Whether a terminal acts on the character: C0, DEL, C1, and the bidi embeddings, overrides and isolates. */
    public static boolean isControl(char c) {
        // One comparison settles printable ASCII.
        return (char) (c - ' ') > '~' - ' '
                && (c <= 0x9f || (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069));
    }

    /** The text with every control spelt out, line breaks too. */
    public static String visible(CharSequence text) {
        int first = 0;
        while (first < text.length() && !isControl(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text.toString();
        }
        StringBuilder out = new StringBuilder(text.length()).append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                out.append(spelling(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** A control as a C programmer would write it. Those that JSON allows in a string get an escape that it knows. */
    public static String spelling(char control) {
        return switch (control) {
            case '\033' -> "\\e";
            case '\007' -> "\\a";
            case '\b' -> "\\b";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\f' -> "\\f";
            case '\r' -> "\\r";
            default ->
                control < ' '
                        ? "\\x" + HexFormat.of().toHexDigits((byte) control)
                        : "\\u" + HexFormat.of().toHexDigits(control);
        };
    }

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
