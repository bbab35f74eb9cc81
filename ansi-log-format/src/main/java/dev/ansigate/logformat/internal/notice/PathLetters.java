package dev.ansigate.logformat.internal.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.unicode.Graphemes;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Shows the letters in a percent-encoded path, so that a path in any script can be read. */
final class PathLetters {
    /** The escapes of one character beyond ASCII, in UTF-8. */
    private static final Pattern CHARACTER = Pattern.compile("(?i)%[c-f]\\p{XDigit}(?:%[89ab]\\p{XDigit}){1,3}");
    /** Letters, digits and marks, but none that is invisible. Controls, spaces and bidirectional marks are none of these. */
    private static final Pattern VISIBLE = Pattern.compile(
            "[\\p{L}\\p{N}\\p{M}&&[^\\u034f\\u115f\\u1160\\u17b4\\u17b5\\u180b-\\u180f\\u3164\\ufe00-\\ufe0f\\uffa0\\x{e0100}-\\x{e01ef}]]");

    private PathLetters() {}

    /** Returns the path with each visible letter decoded that the charset has, and cut after the given number of characters. */
    static String decode(String path, int longest, Charset charset) {
        String decoded = path.indexOf('%') < 0
                ? path
                : CHARACTER.matcher(path).replaceAll(escapes -> {
                    String letter = URLDecoder.decode(escapes.group(), UTF_8);
                    return VISIBLE.matcher(letter).matches()
                            ? Graphemes.orAscii(charset, letter, escapes.group())
                            : escapes.group();
                });
        return decoded.codePointCount(0, decoded.length()) > longest
                ? decoded.substring(0, decoded.offsetByCodePoints(0, longest)) + "..."
                : decoded;
    }
}
