package dev.ansigate.internal.render;

import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;

/**
 * Writes a paragraph under a hanging indent. It breaks only between words, so that a URL or a path can be clicked and
 * copied; a word that no row can hold is left to the terminal. Whatever the text holds, no blank of it ever lands left
 * of the indent, which is what keeps it from passing for a new log entry.
 */
public final class WordWrapper {
    /** For a width that is not known, at which nothing wraps. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final int width;
    private final int hang;
    private final String bar;
    private final Style barStyle;

    /** The bar, one cell wide, marks the rows that follow a line break of the text's own. The indent is 2 or more. */
    public WordWrapper(int width, int hang, String bar, Style barStyle) {
        this.width = width;
        this.hang = hang;
        this.bar = bar;
        this.barStyle = barStyle;
    }

    /** Writes the text from a column on, without blank lines at either end, and with no line break after it. */
    public void write(SpanBuffer styled, int firstColumn, TextSink out) {
        String text = styled.text();
        int end = text.stripTrailing().length();
        int i = end == 0
                ? 0
                : text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1;
        boolean ascii = Graphemes.isPrintableAscii(text);
        int copied = i;
        long column = firstColumn;
        boolean rowIsEmpty = true;
        while (i < end) {
            int word = i;
            long wordColumn = column;
            for (; word < end && isBlank(text.charAt(word)); word++) {
                wordColumn +=
                        text.charAt(word) == '\t' ? Graphemes.TAB - wordColumn % Graphemes.TAB : blankWidth(text, word);
            }
            if (word == end) {
                break;
            }
            if (text.charAt(word) == '\n') {
                styled.copyTo(out, copied, i);
                startRow(hang - 2, out);
                out.appendLine(bar, barStyle);
                out.appendLine(" ", Style.NONE);
                i = word + 1;
                copied = i;
                column = hang;
                rowIsEmpty = true;
                continue;
            }
            int wordEnd = wordEnd(text, word, end);
            int cells = width == UNLIMITED
                    ? 0
                    : ascii ? wordEnd - word : Graphemes.widestLine(text.substring(word, wordEnd));
            if (wordColumn + cells > width && (wordColumn >= width || cells <= width - hang)) {
                styled.copyTo(out, copied, i);
                if (!rowIsEmpty || column > hang) {
                    startRow(hang, out);
                }
                copied = word;
                wordColumn = rowIsEmpty ? Math.min(column, hang) : hang;
            }
            column = wordColumn + cells;
            rowIsEmpty = false;
            i = wordEnd;
        }
        styled.copyTo(out, copied, i);
    }

    private static void startRow(int indent, TextSink out) {
        out.append(System.lineSeparator() + " ".repeat(indent), Style.NONE);
    }

    /** Chinese and Japanese have no spaces, so outside a path each wide character ends a word. */
    private static int wordEnd(String text, int start, int end) {
        boolean path = false;
        int i = start;
        while (i < end && text.charAt(i) != '\n' && !isBlank(text.charAt(i))) {
            char c = text.charAt(i);
            path |= c == '/' || c == '\\';
            if (c < 0x80) {
                i++;
                continue;
            }
            int next = Math.min(end, Graphemes.clusterEnd(text, i));
            // A prefixed mark takes even a space into its cluster.
            for (int inside = i + 1; inside < next; inside++) {
                if (isBlank(text.charAt(inside))) {
                    return inside;
                }
            }
            if (!path && Graphemes.clusterWidth(text, i, next) == 2) {
                return next;
            }
            i = next;
        }
        return i;
    }

    private static int blankWidth(String text, int index) {
        return text.charAt(index) == ' ' ? 1 : Graphemes.clusterWidth(text, index, index + 1);
    }

    /** With all that looks like a space: the blank Braille pattern and the Hangul fillers too. */
    private static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || c == '\t' || c == '\r'
                : c > 0x7f && (Character.isSpaceChar(c) || c == 0x2800 || c == 0x3164 || c == 0xffa0);
    }
}
