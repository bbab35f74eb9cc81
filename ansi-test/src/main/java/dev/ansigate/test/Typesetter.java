package dev.ansigate.test;

import dev.ansigate.internal.Texts;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** Puts text on the grid cluster by cluster. A cluster may go on in a later write, and is then set again. */
final class Typesetter {

    /** Terminals keep only so many combining marks. The limit also keeps the cost of setting again bounded. */
    private static final int LONGEST_CLUSTER = 64;

    private final Grid grid;
    private final @Nullable Cell[] recentAscii = new Cell[128];
    private @Nullable Cell last;
    private int lastColumn;
    private int lastWidth;

    Typesetter(Grid grid) {
        this.grid = grid;
    }

    /** The cursor has moved or cells have changed, so the next text starts a new cluster. */
    void interrupt() {
        last = null;
    }

    void print(String text) {
        String before = last == null ? "" : last.text();
        String joined = before + text;
        int start = before.isEmpty() ? 0 : Math.max(before.length(), Texts.clusterEnd(joined, 0));
        if (start > before.length()) {
            extend(joined.substring(before.length(), start), Texts.clusterWidth(joined, 0, start));
        }
        while (start < joined.length()) {
            int end = Texts.clusterEnd(joined, start);
            int width = Texts.clusterWidth(joined, start, end);
            if (width > 0) {
                set(cell(joined.substring(start, end), grid.style), width);
            } else if (!Texts.isControl(joined.charAt(start))) {
                extend(joined.substring(start, end), lastWidth);
            }
            start = end;
        }
    }

    private void extend(String more, int width) {
        Cell base = last;
        if (base != null) {
            grid.moveTo(grid.row(), lastColumn);
            set(cell(base.text() + more, base.style()), Math.max(width, lastWidth));
        }
    }

    private void set(Cell cell, int width) {
        lastColumn = grid.print(cell, width);
        lastWidth = width;
        last = cell;
    }

    /** Equal ASCII cells are shared, so that a full screen costs little more than its arrays. */
    private Cell cell(String cluster, Style style) {
        char first = cluster.charAt(0);
        if (cluster.length() > 1 || first >= recentAscii.length) {
            boolean tooLong =
                    cluster.length() > LONGEST_CLUSTER && cluster.codePointCount(0, cluster.length()) > LONGEST_CLUSTER;
            return new Cell(
                    tooLong ? cluster.substring(0, cluster.offsetByCodePoints(0, LONGEST_CLUSTER)) : cluster, style);
        }
        Cell cell = recentAscii[first];
        if (cell == null || !cell.style().equals(style)) {
            cell = new Cell(cluster, style);
            recentAscii[first] = cell;
        }
        return cell;
    }
}
