package dev.ansigate.internal.sanitize;

import java.util.HexFormat;
import java.util.function.UnaryOperator;

/** Rewrites the string values in a JSON text. Member names, and all else that does not change, stay as they were written. */
final class JsonStrings {

    private static final String ESCAPE_LETTERS = "\"\\bfnrt";
    private static final String ESCAPED = "\"\\\b\f\n\r\t";

    private JsonStrings() {}

    static String replaceAll(String json, UnaryOperator<String> change) {
        StringBuilder out = new StringBuilder(json.length());
        int copied = 0;
        int open = json.indexOf('"');
        while (open >= 0) {
            StringBuilder value = new StringBuilder();
            int close = read(json, open + 1, value);
            if (close < 0) {
                break;
            }
            String changed = isMemberName(json, close) ? value.toString() : change.apply(value.toString());
            if (!changed.contentEquals(value)) {
                write(changed, out.append(json, copied, open + 1));
                copied = close;
            }
            open = json.indexOf('"', close + 1);
        }
        return out.append(json, copied, json.length()).toString();
    }

    private static boolean isMemberName(String json, int closingQuote) {
        int next = closingQuote + 1;
        while (next < json.length() && json.charAt(next) <= ' ') {
            next++;
        }
        return json.startsWith(":", next);
    }

    /** Returns where the closing quote is, or -1 if this is not a JSON string. */
    private static int read(String json, int start, StringBuilder value) {
        int i = start;
        while (i < json.length() && json.charAt(i) != '"') {
            char c = json.charAt(i++);
            if (c != '\\' || i == json.length()) {
                value.append(c);
                continue;
            }
            char letter = json.charAt(i++);
            if (letter != 'u') {
                int known = ESCAPE_LETTERS.indexOf(letter);
                value.append(known < 0 ? letter : ESCAPED.charAt(known));
            } else if (i + 4 <= json.length()
                    && json.substring(i, i + 4).chars().allMatch(HexFormat::isHexDigit)) {
                value.append((char) HexFormat.fromHexDigits(json, i, i + 4));
                i += 4;
            } else {
                return -1;
            }
        }
        return i < json.length() ? i : -1;
    }

    private static void write(String value, StringBuilder out) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int known = ESCAPED.indexOf(c);
            if (known >= 0) {
                out.append('\\').append(ESCAPE_LETTERS.charAt(known));
            } else if (Character.isISOControl(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
    }
}
