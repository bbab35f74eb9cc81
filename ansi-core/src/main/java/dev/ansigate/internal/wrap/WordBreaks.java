package dev.ansigate.internal.wrap;

import java.util.BitSet;

/**
 * Finds where a word that is too long for its column may be broken. A URL or a path has no such place, so that it can
 * still be clicked and copied.
 */
final class WordBreaks {
    /** How good a place is for a break, from worst to best. */
    enum Quality {
        NEVER,
        /** Between a punctuation mark and its text, which serves only if the row has no other place. */
        LAST_RESORT,
        ANYWHERE,
        /** After a dot or the like, or before a parenthesis. */
        WITHIN_A_NAME,
        /** After a comma or the like. */
        BETWEEN_ITEMS
    }

    private static final String BETWEEN_ITEMS = ",;&|";
    private static final String WITHIN_A_NAME = ".:=_-$#+>)]}";
    private static final String ENDS_A_URL = "\"'<>]}|";
    private static final String ENDS_A_TOKEN = ENDS_A_URL + "()[{,;&";

    private final String text;
    private final int start;
    private final BitSet inUrlOrPath = new BitSet();

    WordBreaks(String text, int start, int end) {
        this.text = text;
        this.start = start;
        int token = start;
        while (token < end) {
            int tokenEnd = indexOfAny(ENDS_A_TOKEN, token, end);
            String found = text.substring(token, tokenEnd);
            if (found.contains("://") || isPath(found)) {
                boolean mayHaveQuery = found.contains("://") || found.contains("?");
                tokenEnd = mayHaveQuery ? indexOfAny(ENDS_A_URL, token, end) : tokenEnd;
                // The bracket or quote at either end stays with it.
                inUrlOrPath.set(token - start, tokenEnd - start + 1);
                inUrlOrPath.set(token - start, token > start && BETWEEN_ITEMS.indexOf(text.charAt(token - 1)) < 0);
            }
            token = tokenEnd + 1;
        }
    }

    /** The quality of a break before the character at the index, which is inside the word. */
    Quality before(int index) {
        char last = text.charAt(index - 1);
        char next = text.charAt(index);
        if (inUrlOrPath.get(index - start)) {
            return Quality.NEVER;
        }
        if (Punctuation.forbidsBreak(text, index)) {
            return Quality.LAST_RESORT;
        }
        if (BETWEEN_ITEMS.indexOf(last) >= 0) {
            return Quality.BETWEEN_ITEMS;
        }
        boolean afterPunctuation = WITHIN_A_NAME.indexOf(last) >= 0 && Character.isLetter(next);
        return afterPunctuation || next == '(' ? Quality.WITHIN_A_NAME : Quality.ANYWHERE;
    }

    /** Base64 and fractions have slashes too, so a relative path has to end in a file's extension or a slash. */
    private static boolean isPath(String token) {
        String value = token.substring(token.indexOf('=') + 1);
        int lastSlash = Math.max(value.lastIndexOf('/'), value.lastIndexOf('\\'));
        boolean absolute =
                value.startsWith("/") || value.startsWith("\\\\") || value.contains(":/") || value.startsWith(":\\", 1);
        return token.startsWith("/")
                || (lastSlash >= 0
                        && (absolute
                                || value.startsWith(".")
                                || value.startsWith("~")
                                || lastSlash == value.length() - 1
                                || value.indexOf('.', lastSlash) > 0));
    }

    private int indexOfAny(String characters, int from, int end) {
        int i = from;
        while (i < end && characters.indexOf(text.charAt(i)) < 0) {
            i++;
        }
        return i;
    }
}
