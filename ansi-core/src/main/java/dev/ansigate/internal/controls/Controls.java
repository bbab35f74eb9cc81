package dev.ansigate.internal.controls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Recognises the characters that a terminal acts on, and escapes them so that they print as text. */
public final class Controls {
    private Controls() {}

    /** Whether a terminal acts on the character: C0, DEL, C1, and the bidi embeddings, overrides and isolates. */
    public static boolean isControl(char c) {
        // One comparison settles printable ASCII.
        return (char) (c - ' ') > '~' - ' '
                && (c <= 0x9f || (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069));
    }

    /** The text with every control escaped, line breaks too. */
    public static String escape(CharSequence text) {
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
                out.append(escape(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** A control as a C programmer would write it. Those that JSON allows in a string get an escape that it knows. */
    public static String escape(char control) {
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

    /** One word of printable ASCII, with each other byte of the text's UTF-8 as in {@code %1B}. */
    public static String percentEncode(String text) {
        StringBuilder out = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            out.append(
                    b > ' ' && b < 0x7f
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return out.toString();
    }
}
