package dev.ansigate.cli.internal.questions;

import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The picture of an open question: rows that each fit the terminal, and the cursor's place in them, counted from 0. */
record Frame(List<StyledText> rows, int cursorRow, int cursorColumn) {
    static final Frame EMPTY = new Frame(List.of(), 0, 0);

    /** The prompt, wrapped at words, and after a gap the typed text, which has the cursor at an index. */
    static Frame ofInput(StyledText prompt, String typed, int cursor, int width) {
        List<StyledText> rows = new ArrayList<>(prompt.wrap(width));
        StyledText last = rows.remove(rows.size() - 1);
        StyledText.Builder row = StyledText.builder().append(last);
        int column = last.width();
        int cursorRow = 0;
        int cursorColumn = 0;
        String gap = "  ";
        // The last space is a cell for the cursor.
        String text = gap + typed + " ";
        for (int start = 0, end; start < text.length(); start = end) {
            end = Graphemes.clusterEnd(text, start);
            StyledText cluster = StyledText.of(text.substring(start, end));
            if (column + cluster.width() > width) {
                rows.add(row.build());
                row = StyledText.builder();
                column = 0;
            }
            if (start <= gap.length() + cursor) {
                cursorRow = rows.size();
                cursorColumn = column;
            }
            if (end < text.length()) {
                row.append(cluster);
            }
            column += cluster.width();
        }
        rows.add(row.build());
        return new Frame(rows, cursorRow, cursorColumn);
    }

    /** A copy with a hint at the end of the last row, if there is room for it. */
    Frame withPlaceholder(StyledText hint, int width) {
        List<StyledText> all = new ArrayList<>(rows);
        StyledText last = all.remove(all.size() - 1);
        all.add(StyledText.builder().append(last).append(hint).build());
        return last.width() + hint.width() <= width ? new Frame(all, cursorRow, cursorColumn) : this;
    }

    Frame withRowsBelow(List<StyledText> below) {
        return new Frame(Stream.concat(rows.stream(), below.stream()).toList(), cursorRow, cursorColumn);
    }

    /** Rows that scroll off the screen could not be erased, so only those around the cursor are kept. */
    Frame limitedTo(int height) {
        int first = Math.max(0, cursorRow - height + 1);
        return new Frame(rows.subList(first, Math.min(rows.size(), first + height)), cursorRow - first, cursorColumn);
    }

    /** How many rows lie above the cursor on a terminal of this width, which has rewrapped them if it became narrower. */
    int rowsAboveCursor(int columns) {
        return cursorColumn / columns
                + rows.stream()
                        .limit(cursorRow)
                        .mapToInt(row -> Math.max(0, row.width() - 1) / columns + 1)
                        .sum();
    }
}
