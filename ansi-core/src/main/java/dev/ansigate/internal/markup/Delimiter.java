package dev.ansigate.internal.markup;

import dev.ansigate.style.Attribute;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * The doubled signs that style the text between them, and the rule by which they form pairs.
 *
 * <p>A delimiter counts only at the edge of a word, so that {@code a__b__c} stays as typed. In Chinese, Japanese and
 * similar scripts no space shows such an edge, so any place beside one of their letters may be one. Position then cannot
 * tell an opener from a closer or from literal signs, and so those places count only if every delimiter gets a partner.
 */
enum Delimiter {
    BOLD('*', Attribute.BOLD),
    UNDERLINE('_', Attribute.UNDERLINE),
    STRIKETHROUGH('~', Attribute.STRIKETHROUGH);

    /** Which places count as the edge of a word. */
    private enum Edges {
        VISIBLE,
        ALSO_IN_UNSPACED_SCRIPTS
    }

    /** Thai is the first of the scripts without spaces. Text below it never loads the JDK's table of scripts. */
    private static final int FIRST_UNSPACED_LETTER = 0x0e00;

    private final char sign;
    private final Attribute attribute;

    Delimiter(char sign, Attribute attribute) {
        this.sign = sign;
        this.attribute = attribute;
    }

    /** Turns the tokens of this delimiter into openers and closers. A token without a partner stays text. */
    void pair(String text, MarkupToken first) {
        Edges edges = allHavePartners(text, first) ? Edges.ALSO_IN_UNSPACED_SCRIPTS : Edges.VISIBLE;
        MarkupToken opener = null;
        for (MarkupToken token = find(text, first); token != null; token = find(text, token.next)) {
            if (opener != null && mayClose(text, token, edges)) {
                opener.style = Style.NONE.with(attribute);
                token.close(opener);
                opener = null;
            } else if (mayOpen(text, token, edges)) {
                opener = token;
            }
        }
    }

    private boolean allHavePartners(String text, MarkupToken first) {
        Edges edges = Edges.ALSO_IN_UNSPACED_SCRIPTS;
        boolean open = false;
        for (MarkupToken token = find(text, first); token != null; token = find(text, token.next)) {
            if (!(open ? mayClose(text, token, edges) : mayOpen(text, token, edges))) {
                return false;
            }
            open = !open;
        }
        return !open;
    }

    /** Returns the first token of this delimiter, starting at the given token. */
    private @Nullable MarkupToken find(String text, @Nullable MarkupToken from) {
        MarkupToken token = from;
        while (token != null && text.charAt(token.start) != sign) {
            token = token.next;
        }
        return token;
    }

    /** Before a slash the signs are a glob, which stands for any number of folders. */
    private static boolean mayOpen(String text, MarkupToken token, Edges edges) {
        int inside = after(text, token);
        return inside != '/' && isEdge(inside, before(text, token), edges);
    }

    private static boolean mayClose(String text, MarkupToken token, Edges edges) {
        return isEdge(before(text, token), after(text, token), edges);
    }

    /** The two code points are the delimiter's neighbours inside and outside the styled text. */
    private static boolean isEdge(int inside, int outside, Edges edges) {
        return !Character.isWhitespace(inside)
                && (!Character.isLetterOrDigit(outside)
                        || (edges == Edges.ALSO_IN_UNSPACED_SCRIPTS && (isUnspaced(inside) || isUnspaced(outside))));
    }

    /** Korean has spaces, but joins particles to the word before them. */
    private static boolean isUnspaced(int codePoint) {
        return codePoint >= FIRST_UNSPACED_LETTER
                && switch (Character.UnicodeScript.of(codePoint)) {
                    case HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL, THAI, LAO, KHMER, MYANMAR, TIBETAN -> true;
                    // The Japanese marks of a long vowel belong to no script.
                    default -> codePoint == 'ー' || codePoint == 'ｰ';
                };
    }

    private static int before(String text, MarkupToken token) {
        return token.start == 0 ? ' ' : text.codePointBefore(token.start);
    }

    private static int after(String text, MarkupToken token) {
        return token.end == text.length() ? ' ' : text.codePointAt(token.end);
    }
}
