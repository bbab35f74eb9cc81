package dev.ansigate.internal.highlight;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON token by token, without recursion. One instance reads one value. */
final class Json {
    /** The kinds of token. */
    enum Kind {
        KEY,
        STRING,
        LITERAL,
        PUNCTUATION
    }

    /** Is told of each token. */
    interface Listener {
        void token(Kind kind, int start, int end);
    }

    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");
    private static final int DEEPEST_INDENT = 32;

    private final String text;
    private final Listener listener;
    private final StringBuilder closers = new StringBuilder();
    private int position;

    private Json(String text, int start, Listener listener) {
        this.text = text;
        this.position = start;
        this.listener = listener;
    }

    /** Returns where the value ends, or the complement of the place where it turned out to be no JSON. */
    static int read(String text, int start, Listener listener) {
        Json json = new Json(text, start, listener);
        return json.value() ? json.position : ~json.position;
    }

    static int end(String text, int start) {
        return read(text, start, (kind, from, to) -> {});
    }

    /** Whether an object with a key, or an array of objects or strings, may start here. */
    static boolean mayStart(String text, int start) {
        int next = Tokens.blanksEnd(text, start + 1);
        return Tokens.at(text, next) == '"' || (text.charAt(start) == '[' && Tokens.at(text, next) == '{');
    }

    /** One member on each line, or null if the text is not one JSON value. */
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
        return end >= 0 && Tokens.blanksEnd(text, end) == text.length() ? out.toString() : null;
    }

    private boolean value() {
        while (true) {
            if (take('{') || take('[')) {
                closers.append(text.charAt(position - 1) == '{' ? '}' : ']');
                if (!close()) {
                    if (!key()) {
                        return false;
                    }
                    continue;
                }
            } else if (Tokens.at(text, position) == '"' ? !string(Kind.STRING) : !literal()) {
                return false;
            }
            boolean closed = true;
            while (closed && !closers.isEmpty()) {
                closed = close();
            }
            if (closers.isEmpty()) {
                return true;
            }
            if (!take(',') || !key()) {
                return false;
            }
        }
    }

    private boolean close() {
        boolean closes = take(closers.charAt(closers.length() - 1));
        closers.setLength(closers.length() - (closes ? 1 : 0));
        return closes;
    }

    /** In an array there is none to read. */
    private boolean key() {
        return closers.charAt(closers.length() - 1) == ']' || (string(Kind.KEY) && take(':'));
    }

    private boolean take(char c) {
        position = Tokens.blanksEnd(text, position);
        return Tokens.at(text, position) == c && emit(Kind.PUNCTUATION, position + 1);
    }

    private boolean string(Kind kind) {
        position = Tokens.blanksEnd(text, position);
        if (Tokens.at(text, position) != '"') {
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
        if (Tokens.at(text, i) == '"') {
            return emit(kind, i + 1);
        }
        position = i;
        return false;
    }

    private int escapeLength(int backslash) {
        char letter = Tokens.at(text, backslash + 1);
        for (int i = 2; letter == 'u' && i < 6; i++) {
            if (!HexFormat.isHexDigit(Tokens.at(text, backslash + i))) {
                return 0;
            }
        }
        return letter == 'u' ? 6 : "\"\\/bfnrt".indexOf(letter) >= 0 ? 2 : 0;
    }

    private boolean literal() {
        Matcher literal = LITERAL.matcher(text).region(position, text.length());
        return literal.lookingAt() && emit(Kind.LITERAL, literal.end());
    }

    private boolean emit(Kind kind, int end) {
        listener.token(kind, position, end);
        position = end;
        return true;
    }
}
