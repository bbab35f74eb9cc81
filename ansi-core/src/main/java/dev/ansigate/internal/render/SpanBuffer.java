package dev.ansigate.internal.render;

import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers styled text in order to measure or cut it before it is rendered. Neighbours of one style are joined. */
public final class SpanBuffer implements TextSink {

    private final StringBuilder text = new StringBuilder();
    private final List<Style> styles = new ArrayList<>();
    private int[] ends = new int[4];

    @Override
    public void append(String piece, int start, int end, Style style) {
        if (start == end) {
            return;
        }
        if (styles.isEmpty() || !styles.get(styles.size() - 1).equals(style)) {
            if (styles.size() == ends.length) {
                ends = Arrays.copyOf(ends, ends.length * 2);
            }
            styles.add(style);
        }
        // On JDK 17 a range is appended char by char, and a whole string in one copy.
        ends[styles.size() - 1] =
                (end - start == piece.length() ? text.append(piece) : text.append(piece, start, end)).length();
    }

    public int length() {
        return text.length();
    }

    public char charAt(int index) {
        return text.charAt(index);
    }

    public String text() {
        return text.toString();
    }

    /** The style of each span. */
    public Style[] styles() {
        return styles.toArray(new Style[0]);
    }

    /** Where each span but the last ends. There must be one. */
    public int[] breaks() {
        return Arrays.copyOf(ends, styles.size() - 1);
    }

    public Style styleAt(int index) {
        return styles.get(spanAt(index));
    }

    /** Passes on the characters from {@code start} to {@code end}. */
    public void copyTo(TextSink out, int start, int end) {
        int from = start;
        for (int span = spanAt(start); from < end; span++) {
            int to = Math.min(ends[span], end);
            out.append(text.substring(from, to), styles.get(span));
            from = to;
        }
    }

    private int spanAt(int index) {
        int found = Arrays.binarySearch(ends, 0, styles.size(), index);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
