package dev.ansigate.internal.unicode;

import static dev.ansigate.internal.unicode.UnicodeTable.CLASS;
import static dev.ansigate.internal.unicode.UnicodeTable.CONSONANT;
import static dev.ansigate.internal.unicode.UnicodeTable.CONTROL;
import static dev.ansigate.internal.unicode.UnicodeTable.EXTEND;
import static dev.ansigate.internal.unicode.UnicodeTable.HANGUL_L;
import static dev.ansigate.internal.unicode.UnicodeTable.HANGUL_LV;
import static dev.ansigate.internal.unicode.UnicodeTable.HANGUL_LVT;
import static dev.ansigate.internal.unicode.UnicodeTable.HANGUL_T;
import static dev.ansigate.internal.unicode.UnicodeTable.HANGUL_V;
import static dev.ansigate.internal.unicode.UnicodeTable.PICTOGRAPHIC;
import static dev.ansigate.internal.unicode.UnicodeTable.PREPEND;
import static dev.ansigate.internal.unicode.UnicodeTable.REGIONAL_INDICATOR;
import static dev.ansigate.internal.unicode.UnicodeTable.SPACING_MARK;
import static dev.ansigate.internal.unicode.UnicodeTable.ZWJ;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.scan.SequenceScanner;
import java.nio.charset.Charset;

/** Splits text into the extended grapheme clusters of UAX #29, and measures them in terminal cells. */
public final class Graphemes {

    public static final int TAB = 8;

    private static final int EMOJI_PRESENTATION = 0xfe0f;

    private Graphemes() {}

    /** Where the cluster that starts at {@code start} ends. Each control stands alone. */
    public static int clusterEnd(String text, int start) {
        if (isAsciiBeforeAscii(text, start)) {
            return start + 1;
        }
        int codePoint = text.codePointAt(start);
        int bits = UnicodeTable.bits(codePoint);
        int previous = bits & CLASS;
        boolean inEmoji = previous == PICTOGRAPHIC;
        boolean linked = (bits & UnicodeTable.CONJUNCT_LINKER) != 0;
        boolean halfFlag = previous == REGIONAL_INDICATOR;
        int i = start + Character.charCount(codePoint);
        for (; i < text.length() && previous != CONTROL; i += Character.charCount(codePoint)) {
            codePoint = text.codePointAt(i);
            bits = UnicodeTable.bits(codePoint);
            int next = bits & CLASS;
            boolean joins = switch (next) {
                case CONTROL -> false;
                case EXTEND, ZWJ, SPACING_MARK -> true;
                case PICTOGRAPHIC -> inEmoji && previous == ZWJ;
                case CONSONANT -> linked;
                case REGIONAL_INDICATOR -> halfFlag;
                case HANGUL_L, HANGUL_LV, HANGUL_LVT -> previous == HANGUL_L;
                case HANGUL_V -> previous == HANGUL_L || previous == HANGUL_V || previous == HANGUL_LV;
                case HANGUL_T -> previous >= HANGUL_V && previous <= HANGUL_LVT;
                default -> false;
            };
            if (!joins && (previous != PREPEND || next == CONTROL)) {
                break;
            }
            inEmoji = next == PICTOGRAPHIC || (inEmoji && previous != ZWJ && (next == EXTEND || next == ZWJ));
            linked = (bits & UnicodeTable.CONJUNCT_LINKER) != 0
                    || (linked && (bits & UnicodeTable.CONJUNCT_EXTEND) != 0);
            halfFlag = next == REGIONAL_INDICATOR && !halfFlag;
            previous = next;
        }
        return i;
    }

    /** The cells that one cluster takes: 0, 1 or 2. */
    public static int clusterWidth(String text, int start, int end) {
        char first = text.charAt(start);
        if (end - start == 1 && first < 0x7f) {
            return first < ' ' ? 0 : 1;
        }
        int cells = 0;
        boolean afterEmoji = false;
        int i = start;
        while (i < end && cells < 2) {
            int codePoint = text.codePointAt(i);
            int bits = UnicodeTable.bits(codePoint);
            cells += afterEmoji && codePoint == EMOJI_PRESENTATION ? 2 : bits >> UnicodeTable.WIDTH_SHIFT & 3;
            afterEmoji = (bits & UnicodeTable.EMOJI) != 0;
            i += Character.charCount(codePoint);
        }
        return Math.min(2, cells);
    }

    /** The width of the widest line. Sequences take no room. */
    public static int widestLine(String text) {
        return isPrintableAscii(text) ? text.length() : widestLineBeyondAscii(text);
    }

    /** Such a text holds no control, and takes one cell for each character. */
    public static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPrintableAscii(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static int widestLineBeyondAscii(String text) {
        int widest = 0;
        int column = 0;
        int i = 0;
        while (i < text.length()) {
            // Two standalone characters never join, so each of a run but the last is a whole cluster.
            for (int cells = standaloneWidth(text, i), next;
                    cells >= 0 && (next = standaloneWidth(text, i + 1)) >= 0;
                    cells = next) {
                column += cells;
                i++;
            }
            char c = text.charAt(i);
            if (SequenceScanner.isOpener(c)) {
                return widestLine(SequenceScanner.strip(text));
            }
            int end = clusterEnd(text, i);
            widest = Math.max(widest, column);
            column = c == '\n' ? 0 : column + (c == '\t' ? TAB - column % TAB : clusterWidth(text, i, end));
            i = end;
        }
        return Math.max(widest, column);
    }

    /** The width of a character that never joins another of its kind, else -1. */
    private static int standaloneWidth(String text, int index) {
        char c = index < text.length() ? text.charAt(index) : 0;
        if (c < 0x80 || Character.isSurrogate(c)) {
            return isPrintableAscii(c) ? 1 : -1;
        }
        int bits = UnicodeTable.bits(c);
        return (bits & CLASS) == UnicodeTable.OTHER || (bits & CLASS) >= HANGUL_LV
                ? bits >> UnicodeTable.WIDTH_SHIFT & 3
                : -1;
    }

    private static boolean isPrintableAscii(char c) {
        return (char) (c - ' ') <= '~' - ' ';
    }

    /** ASCII alone never needs the table, which is then not even loaded. */
    private static boolean isAsciiBeforeAscii(String text, int index) {
        return text.charAt(index) < 0x80 && (index + 1 == text.length() || text.charAt(index + 1) < 0x80);
    }

    /** The drawing characters if the charset has them all, else their stand-ins. */
    public static String orAscii(Charset charset, String fancy, String ascii) {
        return charset.equals(UTF_8)
                        || (charset.canEncode() && charset.newEncoder().canEncode(fancy))
                ? fancy
                : ascii;
    }
}
