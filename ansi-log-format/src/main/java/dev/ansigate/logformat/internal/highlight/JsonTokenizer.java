package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.logformat.internal.highlight.TokenListener.Kind;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Validates, tokenizes and indents JSON. It does not recurse, so deep nesting in a message cannot overflow the stack.
 * One instance reads one value.
 */
final class JsonTokenizer {

    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");
    private static final int DEEPEST_INDENT = 32;

    private final String text;
    private final TokenListener listener;
    private final StringBuilder closers = new StringBuilder();
    private int position;

    private JsonTokenizer(String text, int start, TokenListener listener) {
        this.text = text;
        this.position = start;
        this.listener = listener;
    }

    /** Returns where the value ends, or {@code ~index} if the text stops being valid JSON at that index. */
    static int read(String text, int start, TokenListener listener) {
        JsonTokenizer json = new JsonTokenizer(text, start, listener);
        return json.readValue() ? json.position : ~json.position;
    }

    static int end(String text, int start) {
        return read(text, start, (kind, from, to) -> {});
    }

    /** Whether an object with a key, or an array of objects or strings, may start here. */
    static boolean mayStart(String text, int start) {
        int next = TokenShapes.whitespaceEnd(text, start + 1);
        return TokenShapes.at(text, next) == '"' || (text.charAt(start) == '[' && TokenShapes.at(text, next) == '{');
    }

    /** Returns the JSON with one member on each line, or null if the text is not one JSON value. */
    static @Nullable String indented(String text) {
        StringBuilder out = new StringBuilder();
        int[] depth = {0};
        int end = read(text, 0, (kind, from, to) -> {
            char token = text.charAt(from);
            char before = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
            boolean opened = before == '{' || before == '[';
            boolean closes = token == '}' || token == ']';
            depth[0] += (opened ? 1 : 0) - (closes ? 1 : 0);
            if (opened != closes || before == ',') {
                out.append('\n').append("  ".repeat(Math.min(depth[0], DEEPEST_INDENT)));
            }
            out.append(text, from, to).append(token == ':' ? " " : "");
        });
        return end >= 0 && TokenShapes.whitespaceEnd(text, end) == text.length() ? out.toString() : null;
    }

    private boolean readValue() {
        while (true) {
            if (readPunctuation('{') || readPunctuation('[')) {
                closers.append(text.charAt(position - 1) == '{' ? '}' : ']');
                if (!readCloser()) {
                    if (!readKey()) {
                        return false;
                    }
                    continue;
                }
            } else if (TokenShapes.at(text, position) == '"' ? !readString(Kind.STRING) : !readLiteral()) {
                return false;
            }
            boolean closed = true;
            while (closed && !closers.isEmpty()) {
                closed = readCloser();
            }
            if (closers.isEmpty()) {
                return true;
            }
            if (!readPunctuation(',') || !readKey()) {
                return false;
            }
        }
    }

    private boolean readCloser() {
        boolean closes = readPunctuation(closers.charAt(closers.length() - 1));
        closers.setLength(closers.length() - (closes ? 1 : 0));
        return closes;
    }

    /** Reads a key and its colon. In an array there is no key, so it succeeds at once. */
    private boolean readKey() {
        return closers.charAt(closers.length() - 1) == ']' || (readString(Kind.JSON_KEY) && readPunctuation(':'));
    }

    private boolean readPunctuation(char c) {
        position = TokenShapes.whitespaceEnd(text, position);
        return TokenShapes.at(text, position) == c && emit(Kind.PUNCTUATION, position + 1);
    }

    private boolean readString(Kind kind) {
        position = TokenShapes.whitespaceEnd(text, position);
        if (TokenShapes.at(text, position) != '"') {
            return false;
        }
        int i = position + 1;
        while (i < text.length() && text.charAt(i) >= ' ' && text.charAt(i) != '"') {
            int length = text.charAt(i) == '\\' ? escapeLength(i) : 1;
            if (length == 0) {
                break;
            }
            i += length;
        }
        if (TokenShapes.at(text, i) == '"') {
            return emit(kind, i + 1);
        }
        position = i;
        return false;
    }

    private int escapeLength(int backslash) {
        char letter = TokenShapes.at(text, backslash + 1);
        for (int i = 2; letter == 'u' && i < 6; i++) {
            if (!HexFormat.isHexDigit(TokenShapes.at(text, backslash + i))) {
                return 0;
            }
        }
        return letter == 'u' ? 6 : "\"\\/bfnrt".indexOf(letter) >= 0 ? 2 : 0;
    }

    private boolean readLiteral() {
        Matcher literal = LITERAL.matcher(text).region(position, text.length());
        return literal.lookingAt() && emit(Kind.JSON_LITERAL, literal.end());
    }

    private boolean emit(Kind kind, int end) {
        listener.token(kind, position, end);
        position = end;
        return true;
    }
}
