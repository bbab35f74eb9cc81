package dev.ansigate.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.Set;

/**
 * Goes through one text once, trying each word by its first character. What it tries and rejects is of bounded length,
 * or is never tried again.
 */
final class Scan {
    private static final Set<String> METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
    private static final String[] PORT_LABELS = {"port", "ports", "port(s)"};
    private static final int SHORTEST_THROWABLE_NAME = 16;

    private final String text;
    private final Roles palette;
    private final TextSink out;
    private int written;

    /** The end of the run of word characters last looked at. A number may end in the middle of one. */
    private int runEnd;

    /** Up to where each of these is known not to start. */
    private int noSingleQuoteUntil;

    private int noDoubleQuoteUntil;
    private int noSqlUntil;
    private int noJsonUntil;

    Scan(String text, Roles palette, TextSink out) {
        this.text = text;
        this.palette = palette;
        this.out = out;
    }

    /** Without skipping, each word is tried for everything, which must give the same. */
    void message(boolean skips) {
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int past = c == ' ' ? i + 1 : skips ? ordinaryWordsEnd(i) : i;
            if (past > i) {
                i = past;
            } else if (Tokens.isWordPart(c) && c != '.') {
                i = word(i);
            } else {
                i = i == 0 || Tokens.opens(text.charAt(i - 1)) ? symbol(i, c) : i + 1;
            }
        }
        finish();
    }

    /**
     * Passes over most of a message in one tight loop: words of small letters, with at most a capital in front, that end in
     * a space. Only SQL starts with one, and not within a sentence.
     */
    private int ordinaryWordsEnd(int start) {
        char first = text.charAt(start);
        boolean capital = first >= 'A' && first <= 'Z';
        if (!capital
                && (start < 2
                        || text.charAt(start - 1) != ' '
                        || text.charAt(start - 2) < 'A'
                        || text.charAt(start - 2) == '[')) {
            return start;
        }
        int end = start;
        for (int i = capital ? start + 1 : start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ') {
                end = i + 1;
            } else if (c < 'a' || c > 'z') {
                return end;
            }
        }
        return text.length();
    }

    void failure() {
        int i = 0;
        while (i < text.length()) {
            int end = Tokens.wordEnd(text, i);
            int found = end > i ? sql(i, end) : i + 1;
            i = found > i ? found : className(i, end, false);
        }
        finish();
    }

    void wholeJson() {
        markJson(0);
        finish();
    }

    private void finish() {
        out.append(text, written, text.length(), palette.plain);
    }

    /** Each of these returns where the scan goes on. */
    private int word(int start) {
        runEnd = start < runEnd ? runEnd : Tokens.wordEnd(text, start);
        int end = runEnd;
        char first = text.charAt(start);
        char next = Tokens.at(text, end);
        if (next == '=' && Character.isLetter(first)) {
            return mark(start, end + 1, palette.key);
        }
        if (next == ':' && text.startsWith("://", end)) {
            return mark(start, Tokens.locationEnd(text, end + 3), palette.url);
        }
        if (next == ':' && end == start + 1 && Tokens.at(text, end + 1) == '\\') {
            return mark(start, Tokens.locationEnd(text, end + 2), palette.path);
        }
        if (Tokens.isUuid(text, start, end)) {
            return mark(start, start + Tokens.UUID_LENGTH, palette.uuid);
        }
        boolean digit = Tokens.isDigit(first);
        int found = digit || next == ':' ? Tokens.addressEnd(text, start) : start;
        if (found > start) {
            return mark(start, found, palette.address);
        }
        if (digit) {
            return number(start, end);
        }
        found = next <= ' ' ? sql(start, end) : start;
        if (found > start) {
            return found;
        }
        return isMethod(start, end) ? mark(start, end, palette.method) : className(start, end, true);
    }

    private int number(int start, int wordEnd) {
        int end = Tokens.smallNumberEnd(text, start, wordEnd);
        int status = end == start + 3 ? HttpStatuses.end(text, start) : start;
        if (status > start) {
            return mark(start, status, palette.statuses.get(text.charAt(start) - '1'));
        }
        if (end > start && Tokens.follows(text, start, PORT_LABELS)) {
            return mark(start, end, palette.address);
        }
        int quantity = Tokens.quantityEnd(text, start);
        return quantity > start ? mark(start, quantity, palette.number) : wordEnd;
    }

    private int className(int start, int end, boolean onlyThrowables) {
        if (onlyThrowables
                && !(end - start >= SHORTEST_THROWABLE_NAME
                        && (text.startsWith("Exception", end - 9) || text.startsWith("Error", end - 5)))) {
            return end;
        }
        int name = Tokens.simpleNameStart(text, start, end);
        int nameEnd = name;
        while (nameEnd < end && text.charAt(nameEnd) != '.') {
            nameEnd++;
        }
        mark(name, nameEnd, palette.className);
        return end;
    }

    /** A statement stands at the start of a line, after a colon or a comment, or in brackets. Returns {@code start} for none. */
    private int sql(int start, int wordEnd) {
        int before = start - 1;
        while (before >= 0 && text.charAt(before) == ' ') {
            before--;
        }
        if (start < noSqlUntil
                || (before >= 0 && "[:/\n\t".indexOf(text.charAt(before)) < 0)
                || !Sql.isVerb(text, start, wordEnd)) {
            return start;
        }
        int end = Sql.end(text, start);
        if (!Sql.isStatement(text, start, end)) {
            noSqlUntil = end;
            return start;
        }
        Sql.read(
                text, start, end, (keyword, from, to) -> mark(from, to, keyword ? palette.sqlKeyword : palette.string));
        return end;
    }

    private int symbol(int start, char c) {
        if (c == '\'' || c == '"') {
            return quoted(start, c);
        }
        if ((c == '{' || c == '[') && start >= noJsonUntil && Json.mayStart(text, start)) {
            int end = Json.end(text, start);
            if (end >= 0) {
                return markJson(start);
            }
            noJsonUntil = ~end;
        }
        if (Tokens.startsPath(text, start)) {
            return mark(start, Tokens.locationEnd(text, start + 1), palette.path);
        }
        int found = c == ':' ? Tokens.addressEnd(text, start) : start;
        return found > start ? mark(start, found, palette.address) : start + 1;
    }

    private int markJson(int start) {
        return Json.read(text, start, (kind, from, to) -> {
            switch (kind) {
                case KEY -> mark(from, to, palette.jsonKey);
                case STRING -> mark(from, to, palette.string);
                case LITERAL -> mark(from, to, palette.number);
                case PUNCTUATION -> {}
            }
        });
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
                return mark(start, i + 1, palette.string);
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
        out.append(text, written, start, palette.plain);
        out.append(text, start, end, style);
        written = end;
        return end;
    }
}
