package dev.ansigate.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.Set;
import java.util.function.Function;

/**
 * Gives theme roles to the parts of a message that people look for. It goes through the message once, trying each
 * word by its first character. What it tries and rejects is of bounded length, or is never read again.
 */
public final class Highlighter {

    private static final Set<String> METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");

    private final Style plain;
    private final Style url;
    private final Style path;
    private final Style string;
    private final Style number;
    private final Style uuid;
    private final Style address;
    private final Style method;
    private final Style key;

    public Highlighter(Style plain, Function<String, Style> roles) {
        this.plain = plain;
        this.url = roles.apply("url");
        this.path = roles.apply("path");
        this.string = roles.apply("string");
        this.number = roles.apply("number");
        this.uuid = roles.apply("uuid");
        this.address = roles.apply("address");
        this.method = roles.apply("method");
        this.key = roles.apply("key");
    }

    public void write(String message, TextSink out) {
        new Scan(message, out).run();
    }

    private final class Scan {

        private final String text;
        private final TextSink out;
        private int written;

        /** The end of the run of word characters last looked at. A number may end in the middle of one. */
        private int runEnd;

        /** Up to where each kind of quote is known to have no closer. */
        private int noSingleQuoteUntil;

        private int noDoubleQuoteUntil;

        Scan(String text, TextSink out) {
            this.text = text;
            this.out = out;
        }

        void run() {
            int i = 0;
            while (i < text.length()) {
                char c = text.charAt(i);
                if (c == ' ') {
                    i++;
                } else if (Tokens.isWordPart(c) && c != '.') {
                    i = word(i);
                } else {
                    i = i == 0 || Tokens.opens(text.charAt(i - 1)) ? symbol(i, c) : i + 1;
                }
            }
            out.append(text, written, text.length(), plain);
        }

        /** Each of these returns where the scan goes on. */
        private int word(int start) {
            runEnd = start < runEnd ? runEnd : Tokens.wordEnd(text, start);
            int end = runEnd;
            char first = text.charAt(start);
            char next = Tokens.at(text, end);
            if (next == '=' && Character.isLetter(first)) {
                return mark(start, end + 1, key);
            }
            if (next == ':' && text.startsWith("://", end)) {
                return mark(start, Tokens.locationEnd(text, end + 3), url);
            }
            if (next == ':' && end == start + 1 && Tokens.at(text, end + 1) == '\\') {
                return mark(start, Tokens.locationEnd(text, end + 2), path);
            }
            if (Tokens.isUuid(text, start, end)) {
                return mark(start, start + Tokens.UUID_LENGTH, uuid);
            }
            boolean digit = Tokens.isDigit(first);
            int found = digit || next == ':' ? Tokens.addressEnd(text, start) : start;
            if (found > start) {
                return mark(start, found, address);
            }
            found = digit ? Tokens.quantityEnd(text, start) : start;
            if (found > start) {
                return mark(start, found, number);
            }
            return isMethod(start, end) ? mark(start, end, method) : end;
        }

        private int symbol(int start, char c) {
            if (c == '\'' || c == '"') {
                return quoted(start, c);
            }
            if (Tokens.startsPath(text, start)) {
                return mark(start, Tokens.locationEnd(text, start + 1), path);
            }
            int found = c == ':' ? Tokens.addressEnd(text, start) : start;
            return found > start ? mark(start, found, address) : start + 1;
        }

        /** ASCII art is full of quotes too, so a string that starts with a space or a stroke is none. */
        private int quoted(int start, char quote) {
            if (start < (quote == '"' ? noDoubleQuoteUntil : noSingleQuoteUntil)
                    || " _|".indexOf(Tokens.at(text, start + 1)) >= 0) {
                return start + 1;
            }
            int i = start + 1;
            for (; i < text.length() && text.charAt(i) != '\n'; i++) {
                if (text.charAt(i) == quote && !Character.isLetterOrDigit(Tokens.at(text, i + 1))) {
                    return mark(start, i + 1, string);
                }
            }
            if (quote == '"') {
                noDoubleQuoteUntil = i;
            } else {
                noSingleQuoteUntil = i;
            }
            return start + 1;
        }

        private boolean isMethod(int start, int end) {
            char second = Tokens.at(text, start + 1);
            return second >= 'A'
                    && second <= 'Z'
                    && end - start <= "OPTIONS".length()
                    && METHODS.contains(text.substring(start, end));
        }

        private int mark(int start, int end, Style style) {
            out.append(text, written, start, plain);
            out.appendLine(text.substring(start, end), style);
            written = end;
            return end;
        }
    }
}
