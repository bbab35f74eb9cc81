package dev.ansigate.logformat.internal.highlight;

import java.util.HexFormat;
import java.util.Set;

/**
 * Recognizes the simple tokens of a message: words, paths, UUIDs, addresses and quantities. A method whose name ends
 * in {@code End} returns the index after the token, or {@code start} if there is no such token.
 */
final class TokenShapes {

    static final int UUID_LENGTH = 36;

    private static final int LONGEST_IPV6 = 39;
    private static final Set<String> UNITS = Set.of("""
            ms s ns us µs m h sec min second seconds millis milliseconds minute minutes hour hours day days \
            B bytes kB KB MB GB TB KiB MiB GiB TiB""".split(" "));

    private static final boolean[] ASCII_WORD_PARTS = new boolean[128];
    private static final boolean[] ASCII_URL_PARTS = new boolean[128];

    static {
        for (char c = 0; c < ASCII_WORD_PARTS.length; c++) {
            ASCII_WORD_PARTS[c] = Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_';
            ASCII_URL_PARTS[c] = c > ' ' && "\"'<>()[],;".indexOf(c) < 0;
        }
    }

    private TokenShapes() {}

    /** Returns the character at the index, or a space if the index is past the end. */
    static char at(String text, int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isWordPart(char c) {
        return c < ASCII_WORD_PARTS.length ? ASCII_WORD_PARTS[c] : Character.isLetter(c);
    }

    /** Whether a string or a path may start after the character. */
    static boolean mayPrecedeToken(char c) {
        return c <= ' ' || "([{=,:".indexOf(c) >= 0;
    }

    static int wordEnd(String text, int start) {
        int end = start;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean startsPath(String text, int start) {
        int slash = text.startsWith("../", start)
                ? start + 2
                : text.startsWith("./", start) || text.startsWith("~/", start) ? start + 1 : start;
        return at(text, slash) == '/' && (Character.isLetter(at(text, slash + 1)) || at(text, slash + 1) == '.');
    }

    /** The end of a URL or path, without the punctuation of the sentence around it. */
    static int urlOrPathEnd(String text, int from) {
        int end = from;
        while (end < text.length()
                && (text.charAt(end) >= ASCII_URL_PARTS.length || ASCII_URL_PARTS[text.charAt(end)])) {
            end++;
        }
        while (end > from && ".:!?}".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    static boolean isUuid(String text, int start, int wordEnd) {
        if (wordEnd - start != UUID_LENGTH && (wordEnd - start != UUID_LENGTH + 1 || text.charAt(wordEnd - 1) != '.')) {
            return false;
        }
        for (int i = 0; i < UUID_LENGTH; i++) {
            char c = text.charAt(start + i);
            if ((i == 8 || i == 13 || i == 18 || i == 23) ? c != '-' : !HexFormat.isHexDigit(c)) {
                return false;
            }
        }
        return true;
    }

    /** Recognizes an IPv4 address with or without a port, {@code localhost} with a port, and an IPv6 address. */
    static int addressEnd(String text, int start) {
        int host = text.startsWith("localhost:", start) && isDigit(at(text, start + 10))
                ? start + 9
                : ipv4End(text, start);
        if (host == start) {
            return ipv6End(text, start);
        }
        return at(text, host) == ':' && isDigit(at(text, host + 1)) ? digitsEnd(text, host + 1, 5) : host;
    }

    /** Recognizes a number with its unit, such as {@code 12 ms}, {@code 1.5GB} or {@code 50%}. */
    static int quantityEnd(String text, int start) {
        int end = digitsEnd(text, start, 20);
        for (int group = 0;
                group < 6 && (at(text, end) == '.' || at(text, end) == ',') && isDigit(at(text, end + 1));
                group++) {
            end = digitsEnd(text, end + 1, 20);
        }
        if (at(text, end) == '%') {
            return end + 1;
        }
        int unit = at(text, end) == ' ' ? end + 1 : end;
        int unitEnd = unit;
        // Most words after a number are no unit, and their first letter tells.
        while (unitEnd < unit + 13
                && "msnuµhdbBkKMGT".indexOf(at(text, unit)) >= 0
                && Character.isLetterOrDigit(at(text, unitEnd))) {
            unitEnd++;
        }
        return unitEnd > unit && UNITS.contains(text.substring(unit, unitEnd)) ? unitEnd : start;
    }

    private static int ipv4End(String text, int start) {
        int end = start - 1;
        for (int part = 0; part < 4; part++) {
            if ((part > 0 && at(text, end) != '.') || !isDigit(at(text, end + 1))) {
                return start;
            }
            end = digitsEnd(text, end + 1, 3);
        }
        return Character.isLetterOrDigit(at(text, end)) || (at(text, end) == '.' && at(text, end + 1) > ' ')
                ? start
                : end;
    }

    private static int ipv6End(String text, int start) {
        int colons = 0;
        boolean shortened = false;
        boolean digit = false;
        int end = start;
        for (; end < start + LONGEST_IPV6 && (at(text, end) == ':' || HexFormat.isHexDigit(at(text, end))); end++) {
            colons += text.charAt(end) == ':' ? 1 : 0;
            shortened |= text.startsWith("::", end);
            digit |= isDigit(text.charAt(end));
        }
        return digit && (shortened || colons == 7) && !Character.isLetterOrDigit(at(text, end)) ? end : start;
    }

    private static int digitsEnd(String text, int start, int most) {
        int end = start;
        while (end < start + most && isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    static int whitespaceEnd(String text, int start) {
        int end = start;
        while (end < text.length() && " \t\r\n".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    /** Whether one of the lower-case labels precedes the position, as in {@code port: 80} or {@code status=404}. */
    static boolean followsLabel(String text, int start, String[] words) {
        int end = start;
        while (end > 0 && end > start - 3 && isLabelSeparator(text.charAt(end - 1))) {
            end--;
        }
        int last = end == 0 ? 0 : text.charAt(end - 1) | ' ';
        for (String word : words) {
            int from = end - word.length();
            if (word.charAt(word.length() - 1) == last
                    && text.regionMatches(true, from, word, 0, word.length())
                    && (from == 0 || !Character.isLetter(text.charAt(from - 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLabelSeparator(char c) {
        return c == ' ' || c == ':' || c == '=' || c == '"' || c == '[';
    }

    /** The end of a whole number of up to five digits that is a word of its own. */
    static int smallNumberEnd(String text, int start, int wordEnd) {
        int end = digitsEnd(text, start, 5);
        return end == wordEnd || (end == wordEnd - 1 && text.charAt(end) == '.') ? end : start;
    }

    /** Where the simple name starts in a word such as {@code java.util.List}, or {@code end} if it names no class. */
    static int simpleNameStart(String text, int start, int end) {
        int dots = 0;
        for (int i = start; i < end; i++) {
            boolean first = i == start || text.charAt(i - 1) == '.';
            if (first && !Character.isLowerCase(text.charAt(i))) {
                return dots >= 2 && Character.isUpperCase(text.charAt(i)) ? i : end;
            }
            dots += text.charAt(i) == '.' ? 1 : 0;
        }
        return end;
    }
}
