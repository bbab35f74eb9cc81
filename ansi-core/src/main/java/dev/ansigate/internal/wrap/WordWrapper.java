package dev.ansigate.internal.wrap;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;

/**
 * Writes a paragraph under a hanging indent. It breaks between words, and within one that is too long for the column. A
 * URL or path stays whole: it moves left on a row of its own, and what even that cannot hold is left to the terminal.
 * Whatever the text holds, no row that starts at the margin has a blank, so none can pass for a new log entry.
 */
public final class WordWrapper {
    /** For a width that is not known, at which nothing wraps. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final int LEAST_INDENT = 2;
    private static final int NARROWEST_COLUMN_TO_BREAK_WORDS = 8;
    private static final int LONGEST_WORD_NEVER_BROKEN = 24;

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
        new Rows(styled, firstColumn, out).write();
    }

    /** The state while one paragraph is written. */
    private final class Rows {
        private final SpanBuffer styled;
        private final String text;
        private final boolean ascii;
        private final TextSink out;

        /** The text before this index has been written or dropped. */
        private int written;

        /** The text before this index has its place, and ends in {@link #column}. */
        private int placed;

        private long column;
        private boolean rowIsEmpty = true;

        Rows(SpanBuffer styled, int firstColumn, TextSink out) {
            this.styled = styled;
            this.text = styled.text();
            this.ascii = Graphemes.isPrintableAscii(text);
            this.column = firstColumn;
            this.out = out;
        }

        void write() {
            int end = text.stripTrailing().length();
            placed = end == 0
                    ? 0
                    : text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1;
            written = placed;
            while (placed < end) {
                int word = placed;
                long wordColumn = column;
                for (; word < end && isBlank(text.charAt(word)); word++) {
                    wordColumn += text.charAt(word) == '\t'
                            ? Graphemes.TAB - wordColumn % Graphemes.TAB
                            : blankWidth(text, word);
                }
                if (word == end) {
                    break;
                }
                if (text.charAt(word) == '\n') {
                    startRow(hang - 2, word + 1);
                    out.appendLine(bar, barStyle);
                    out.appendLine(" ", Style.NONE);
                    column = hang;
                } else {
                    place(word, wordEnd(text, word, end), wordColumn);
                }
            }
            styled.copyTo(out, written, placed);
        }

        private void place(int word, int wordEnd, long wordColumn) {
            int cells = width == UNLIMITED ? 0 : cells(word, wordEnd);
            boolean fits = wordColumn + cells <= width;
            if (!fits
                    && width - hang >= NARROWEST_COLUMN_TO_BREAK_WORDS
                    && cells > Math.min(LONGEST_WORD_NEVER_BROKEN, width - hang)) {
                placeInPieces(word, wordEnd, wordColumn, cells);
            } else if (fits || (wordColumn < width && cells > width - hang)) {
                advance(wordEnd, wordColumn + cells);
            } else {
                moveToStartOfRow(word);
                advance(wordEnd, column + cells);
            }
        }

        private void placeInPieces(int word, int wordEnd, long wordColumn, int wordCells) {
            WordBreaks breaks = new WordBreaks(text, word, wordEnd);
            // A word that a row can hold is only broken between items, and none is cut at random to fill a row.
            WordBreaks.Quality toFillTheRow =
                    wordCells <= width - hang ? WordBreaks.Quality.BETWEEN_ITEMS : WordBreaks.Quality.WITHIN_A_NAME;
            boolean atStartOfRow = rowIsEmpty && wordColumn <= hang;
            int end = bestBreak(
                    breaks,
                    word,
                    wordEnd,
                    width - wordColumn,
                    atStartOfRow ? WordBreaks.Quality.LAST_RESORT : toFillTheRow);
            if (end > word) {
                advance(end, wordColumn + cells(word, end));
            }
            for (int start = end; start < wordEnd; start = end) {
                end = bestBreak(breaks, start, wordEnd, width - hang, WordBreaks.Quality.LAST_RESORT);
                if (end > start) {
                    moveToStartOfRow(start);
                } else {
                    do {
                        end = Math.min(wordEnd, Graphemes.clusterEnd(text, end));
                    } while (end < wordEnd
                            && breaks.before(end).compareTo(WordBreaks.Quality.ANYWHERE) <= 0
                            && !startsText(breaks, end, wordEnd));
                    startRow(Math.max(LEAST_INDENT, Math.min(hang, width - cells(start, end))), start);
                }
                advance(end, column + cells(start, end));
            }
        }

        /** Whether a URL or path ends before the index, and more follows than the punctuation that closes it. */
        private boolean startsText(WordBreaks breaks, int index, int wordEnd) {
            return breaks.before(index).compareTo(WordBreaks.Quality.ANYWHERE) >= 0 && wordEnd - index > 2;
        }

        /** The last of the best places that leave no more than so many cells before them; else the start. */
        private int bestBreak(WordBreaks breaks, int start, int wordEnd, long room, WordBreaks.Quality least) {
            int best = start;
            WordBreaks.Quality bestQuality = least;
            long cells = 0;
            for (int i = start; i < wordEnd; ) {
                int next = ascii ? i + 1 : Math.min(wordEnd, Graphemes.clusterEnd(text, i));
                cells += ascii ? 1 : Graphemes.clusterWidth(text, i, next);
                if (cells > room) {
                    return best;
                }
                i = next;
                if (i < wordEnd && breaks.before(i).compareTo(bestQuality) >= 0) {
                    best = i;
                    bestQuality = breaks.before(i);
                }
            }
            return wordEnd;
        }

        private int cells(int start, int end) {
            return ascii ? end - start : Graphemes.widestLine(text.substring(start, end));
        }

        private void advance(int index, long newColumn) {
            placed = index;
            column = newColumn;
            rowIsEmpty = false;
        }

        /** Drops the blanks before the index, and starts a row unless the present one is still empty. */
        private void moveToStartOfRow(int index) {
            if (!rowIsEmpty || column > hang) {
                startRow(hang, index);
            } else {
                written = index;
            }
        }

        private void startRow(int indent, int index) {
            styled.copyTo(out, written, placed);
            out.append(System.lineSeparator() + " ".repeat(indent), Style.NONE);
            written = index;
            placed = index;
            column = indent;
            rowIsEmpty = true;
        }
    }

    /** Chinese and Japanese have no spaces, so outside a path each wide character ends a word, together with its punctuation. */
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
            if (!path
                    && Graphemes.clusterWidth(text, i, next) == 2
                    && (next == end || !Punctuation.forbidsBreak(text, next))) {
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
