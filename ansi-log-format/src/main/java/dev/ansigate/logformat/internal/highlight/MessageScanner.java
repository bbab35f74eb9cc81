package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.Set;

/**
 * Finds URLs, paths, numbers, SQL, JSON and the like in one text, and writes the text with their styles.
 *
 * <p>It runs for every highlighted log line, so it is one pass without backtracking. Time is linear: a failed attempt
 * at a token either has a bounded length or is remembered and not repeated.
 */
final class MessageScanner {
    /** Whether runs of plain words take the fast path. Tests use {@code EXAMINE} to show that the result is equal. */
    enum PlainWords {
        SKIP,
        EXAMINE
    }

    private static final Set<String> HTTP_METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
    private static final String[] PORT_LABELS = {"port", "ports", "port(s)"};
    private static final int SHORTEST_THROWABLE_NAME = 16;

    private final String text;
    private final HighlightStyles styles;
    private final TextSink out;
    private int written;

    /**
     * The end of the last run of word characters. A number may end in the middle of a run, whose end is then not
     * searched for again.
     */
    private int runEnd;

    /** For each kind of token, how far a failed search went. Not searching there again keeps the time linear. */
    private int noSingleQuoteUntil;

    private int noDoubleQuoteUntil;
    private int noSqlUntil;
    private int noJsonUntil;

    MessageScanner(String text, HighlightStyles styles, TextSink out) {
        this.text = text;
        this.styles = styles;
        this.out = out;
    }

    /** Highlights a log message. */
    void scanMessage(PlainWords plainWords) {
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int past = c == ' ' ? i + 1 : plainWords == PlainWords.SKIP ? plainWordsEnd(i) : i;
            if (past > i) {
                i = past;
            } else if (TokenShapes.isWordPart(c) && c != '.') {
                i = scanWord(i);
            } else {
                i = i == 0 || TokenShapes.mayPrecedeToken(text.charAt(i - 1)) ? scanSymbol(i, c) : i + 1;
            }
        }
        writeRest();
    }

    /**
     * Returns the index after a run of plain words, which make up most of a message. A plain word consists of
     * lower-case letters, with at most a capital in front, and ends in a space. The only token that starts with such a
     * word is SQL, so no run is skipped at a position where a statement could start.
     */
    private int plainWordsEnd(int start) {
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

    void scanThrowableMessage() {
        int i = 0;
        while (i < text.length()) {
            int end = TokenShapes.wordEnd(text, i);
            int found = end > i ? scanSql(i, end) : i + 1;
            i = found > i ? found : scanClassName(i, end);
        }
        writeRest();
    }

    void scanJson() {
        JsonTokenizer.read(text, 0, this::markToken);
        writeRest();
    }

    private void writeRest() {
        out.append(text, written, text.length(), styles.plain);
    }

    // Each scan method below marks what it finds at start, and returns the index at which scanning continues.

    private int scanWord(int start) {
        runEnd = start < runEnd ? runEnd : TokenShapes.wordEnd(text, start);
        int end = runEnd;
        char first = text.charAt(start);
        char next = TokenShapes.at(text, end);
        if (next == '=' && Character.isLetter(first)) {
            return mark(start, end + 1, styles.key);
        }
        if (next == ':' && text.startsWith("://", end)) {
            return mark(start, TokenShapes.urlOrPathEnd(text, end + 3), styles.url);
        }
        if (next == ':' && end == start + 1 && TokenShapes.at(text, end + 1) == '\\') {
            return mark(start, TokenShapes.urlOrPathEnd(text, end + 2), styles.path);
        }
        if (TokenShapes.isUuid(text, start, end)) {
            return mark(start, start + TokenShapes.UUID_LENGTH, styles.uuid);
        }
        boolean digit = TokenShapes.isDigit(first);
        int found = digit || next == ':' ? TokenShapes.addressEnd(text, start) : start;
        if (found > start) {
            return mark(start, found, styles.address);
        }
        if (digit) {
            return scanNumber(start, end);
        }
        found = next <= ' ' ? scanSql(start, end) : start;
        if (found > start) {
            return found;
        }
        return isHttpMethod(start, end)
                ? mark(start, end, styles.method)
                : isThrowableName(start, end) ? scanClassName(start, end) : end;
    }

    private int scanNumber(int start, int wordEnd) {
        int end = TokenShapes.smallNumberEnd(text, start, wordEnd);
        int status = end == start + 3 ? HttpStatuses.end(text, start) : start;
        if (status > start) {
            return mark(start, status, styles.statuses.get(text.charAt(start) - '1'));
        }
        if (end > start && TokenShapes.followsLabel(text, start, PORT_LABELS)) {
            return mark(start, end, styles.address);
        }
        int quantity = TokenShapes.quantityEnd(text, start);
        return quantity > start ? mark(start, quantity, styles.number) : wordEnd;
    }

    private boolean isThrowableName(int start, int end) {
        return end - start >= SHORTEST_THROWABLE_NAME
                && (text.startsWith("Exception", end - 9) || text.startsWith("Error", end - 5));
    }

    private int scanClassName(int start, int end) {
        int name = TokenShapes.simpleNameStart(text, start, end);
        int nameEnd = name;
        while (nameEnd < end && text.charAt(nameEnd) != '.') {
            nameEnd++;
        }
        mark(name, nameEnd, styles.className);
        return end;
    }

    /**
     * Marks an SQL statement and returns its end, or returns {@code start} if there is none. A statement stands at the
     * start of a line, after a colon or a comment, or in brackets.
     */
    private int scanSql(int start, int wordEnd) {
        int before = start - 1;
        while (before >= 0 && text.charAt(before) == ' ') {
            before--;
        }
        if (start < noSqlUntil
                || (before >= 0 && "[:/\n\t".indexOf(text.charAt(before)) < 0)
                || !SqlTokenizer.isVerb(text, start, wordEnd)) {
            return start;
        }
        int end = SqlTokenizer.end(text, start);
        if (!SqlTokenizer.isStatement(text, start, end)) {
            noSqlUntil = end;
            return start;
        }
        SqlTokenizer.read(text, start, end, this::markToken);
        return end;
    }

    private int scanSymbol(int start, char c) {
        if (c == '\'' || c == '"') {
            return scanQuoted(start, c);
        }
        if ((c == '{' || c == '[') && start >= noJsonUntil && JsonTokenizer.mayStart(text, start)) {
            int end = JsonTokenizer.end(text, start);
            if (end >= 0) {
                return JsonTokenizer.read(text, start, this::markToken);
            }
            noJsonUntil = ~end;
        }
        if (TokenShapes.startsPath(text, start)) {
            return mark(start, TokenShapes.urlOrPathEnd(text, start + 1), styles.path);
        }
        int found = c == ':' ? TokenShapes.addressEnd(text, start) : start;
        return found > start ? mark(start, found, styles.address) : start + 1;
    }

    private void markToken(TokenListener.Kind kind, int start, int end) {
        switch (kind) {
            case JSON_KEY -> mark(start, end, styles.jsonKey);
            case JSON_LITERAL -> mark(start, end, styles.number);
            case SQL_KEYWORD -> mark(start, end, styles.sqlKeyword);
            case STRING -> mark(start, end, styles.string);
            case PUNCTUATION -> {}
        }
    }

    /** ASCII art is full of quotes too, so a quote followed by a space, {@code _} or {@code |} opens no string. */
    private int scanQuoted(int start, char quote) {
        if (start < (quote == '"' ? noDoubleQuoteUntil : noSingleQuoteUntil)
                || " _|".indexOf(TokenShapes.at(text, start + 1)) >= 0) {
            return start + 1;
        }
        int i = start + 1;
        for (; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == quote && !Character.isLetterOrDigit(TokenShapes.at(text, i + 1))) {
                return mark(start, i + 1, styles.string);
            }
        }
        if (quote == '"') {
            noDoubleQuoteUntil = i;
        } else {
            noSingleQuoteUntil = i;
        }
        return start + 1;
    }

    private boolean isHttpMethod(int start, int end) {
        char second = TokenShapes.at(text, start + 1);
        return second >= 'A'
                && second <= 'Z'
                && end - start <= "OPTIONS".length()
                && HTTP_METHODS.contains(text.substring(start, end));
    }

    private int mark(int start, int end, Style style) {
        out.append(text, written, start, styles.plain);
        out.append(text, start, end, style);
        written = end;
        return end;
    }
}
