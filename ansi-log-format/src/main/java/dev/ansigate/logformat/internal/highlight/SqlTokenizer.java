package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.logformat.internal.highlight.TokenListener.Kind;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells an SQL statement from an English sentence, and finds its keywords and string literals. */
final class SqlTokenizer {

    private static final Set<String> KEYWORDS = Set.of("""
    add all alter and as asc between by call cascade case check column conflict constraint create cross default \
    delete desc distinct do drop else end escape except exists fetch first for foreign from full generated global \
    group having identity if ilike in increment index inner insert intersect into is join key left like limit \
    matched merge next not null offset on only or order outer over partition primary recursive references \
    returning right rows schema select sequence set start table temporary then truncate union unique update \
    using values view when where with""".split(" "));

    private static final Pattern STATEMENT_START = Pattern.compile(
            "select\\s(?:.*?\\sfrom[\\s(]|\\s*+(?:\\d|next value|[a-z_]++\\())|insert\\s++into\\s|update\\s++\\S++\\s++(?:\\S++\\s++)?set\\s|delete\\s++(?:\\S++\\s++)?from\\s|merge\\s++into\\s"
                    + "|(?:create|alter|drop|truncate)\\s++(?:(?:unique|global|temporary|or|replace)\\s++){0,3}(?:table|index|sequence|view|schema)\\s|with\\s++(?:recursive\\s++)?\\S++\\s++as\\s*+\\(",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private SqlTokenizer() {}

    /** Whether a statement can start with the word. A capitalized one, as in "Select a file", starts a sentence. */
    static boolean isVerb(String text, int start, int end) {
        if (end - start < 4 || end - start > 8 || (text.charAt(start) >= 'a') != (text.charAt(start + 1) >= 'a')) {
            return false;
        }
        return switch (text.substring(start, end).toLowerCase(Locale.ROOT)) {
            case "select", "insert", "update", "delete", "merge", "create", "alter", "drop", "truncate", "with" -> true;
            default -> false;
        };
    }

    /**
     * Returns the end of a statement that starts at {@code start}: the closing square bracket around the statement, or
     * else the end of the text.
     */
    static int end(String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return text.length();
    }

    static boolean isStatement(String text, int start, int end) {
        return STATEMENT_START.matcher(text).region(start, end).lookingAt();
    }

    static void read(String text, int start, int end, TokenListener listener) {
        int i = start;
        while (i < end) {
            char c = text.charAt(i);
            int next = i + 1;
            if (c == '\'' || c == '"' || c == '`') {
                while (next < end && text.charAt(next) != c) {
                    next++;
                }
                next = Math.min(end, next + 1);
                if (c == '\'') {
                    listener.token(Kind.STRING, i, next);
                }
            } else if (isNamePart(c)) {
                while (next < end && isNamePart(text.charAt(next))) {
                    next++;
                }
                if (KEYWORDS.contains(text.substring(i, next).toLowerCase(Locale.ROOT))) {
                    listener.token(Kind.SQL_KEYWORD, i, next);
                }
            }
            i = next;
        }
    }

    /**
     * The dot and the colon count as parts of a name, so that neither {@code a.key} nor {@code :limit} is taken for a
     * keyword.
     */
    private static boolean isNamePart(char c) {
        return c == '_' || c == '.' || c == ':' || Character.isLetterOrDigit(c);
    }
}
