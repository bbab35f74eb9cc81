package dev.ansigate.test.internal;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into the grid, one grapheme cluster at a time. A later write may continue the last cluster, for instance
 * with a combining mark, and that cell is then rewritten.
 */
final class TextPrinter {

    /** Terminals keep only so many combining marks. The limit also keeps the cost of rewriting a cluster bounded. */
    private static final int LONGEST_CLUSTER = 64;

    private enum Placement {
        INSERT,
        OVERWRITE
    }

    private final TerminalState terminal;
    private final Grid grid;
    private final CursorState cursor;
    private final @Nullable GridCell[] recentAscii = new GridCell[128];
    private @Nullable GridCell last;
    private int lastColumn;
    private int lastWidth;

    private boolean mayRepeat;
    private int singleShiftSet = -1;

    TextPrinter(TerminalState terminal) {
        this.terminal = terminal;
        this.grid = terminal.grid;
        this.cursor = terminal.cursor;
    }

    /** REP repeats a character only if it comes directly after it. */
    void forbidRepeat() {
        mayRepeat = false;
    }

    /** The cursor or the cells may have changed, so the next text cannot extend the last cluster. */
    void endCluster() {
        last = null;
    }

    /** SS2 and SS3: only the next character comes from that character set. */
    void singleShift(int charset) {
        singleShiftSet = charset;
    }

    /** Repeats the character just before, without its marks. Whole rows that could only scroll out of memory are left out. */
    void repeat(int count) {
        if (mayRepeat && last != null) {
            String character = Character.toString(last.text().codePointAt(0));
            int width = Math.max(1, Graphemes.clusterWidth(character, 0, character.length()));
            int perRow = Math.max(1, grid.columns / width);
            long enough = cursor.autoWrap ? (grid.rowsRemembered() + grid.rows + 1L) * perRow : grid.columns;
            GridCell glyph = cell(character, terminal.style);
            for (long i = count <= enough ? count : enough + (count - enough) % perRow; i > 0; i--) {
                put(glyph, width);
            }
        }
        endCluster();
    }

    void print(String raw) {
        int once = singleShiftSet < 0 ? 0 : 1;
        String text = terminal.charsets.shift(Math.max(0, singleShiftSet)).translate(raw.substring(0, once))
                + terminal.charsets.translate(raw.substring(once));
        singleShiftSet = -1;
        mayRepeat = true;
        String before = last == null ? "" : last.text();
        String joined = before + text;
        int start = before.isEmpty() ? 0 : Math.max(before.length(), Graphemes.clusterEnd(joined, 0));
        if (start > before.length()) {
            extendLastCluster(joined.substring(before.length(), start), Graphemes.clusterWidth(joined, 0, start));
        }
        while (start < joined.length()) {
            int end = Graphemes.clusterEnd(joined, start);
            int width = Graphemes.clusterWidth(joined, start, end);
            if (width > 0) {
                put(cell(joined.substring(start, end), terminal.style), width);
            } else if (!Controls.isControl(joined.charAt(start))) {
                extendLastCluster(joined.substring(start, end), lastWidth);
            }
            start = end;
        }
    }

    private void extendLastCluster(String more, int width) {
        GridCell base = last;
        if (base != null) {
            if (terminal.insertMode && width > lastWidth && cursor.nextColumn() < grid.columns) {
                EditFunctions.insertCharacters(terminal, 1);
            }
            cursor.toColumn(lastColumn);
            put(cell(base.text() + more, base.style()), Math.max(width, lastWidth), Placement.OVERWRITE);
        }
    }

    private void put(GridCell cell, int clusterWidth) {
        put(cell, clusterWidth, terminal.insertMode ? Placement.INSERT : Placement.OVERWRITE);
    }

    /** Writes a cluster at the cursor, wrapping first if it has to. */
    private void put(GridCell cell, int clusterWidth, Placement placement) {
        int width = Math.min(clusterWidth, grid.columns);
        if (cursor.nextColumn() + width > grid.columns && cursor.autoWrap) {
            grid.erase(cursor.row(), cursor.nextColumn(), grid.columns, terminal.blank());
            grid.line(cursor.row()).wrapAt(cursor.nextColumn());
            cursor.index(terminal.blank());
            cursor.toColumn(0);
        }
        GridRow line = grid.line(cursor.row());
        lastColumn = Math.min(cursor.nextColumn(), grid.columns - width);
        if (placement == Placement.INSERT) {
            line.shift(lastColumn, width, GridCell.BLANK, grid.columns);
        }
        line.put(lastColumn, cell, width, grid.columns);
        cursor.setNextColumn(lastColumn + width);
        lastWidth = clusterWidth;
        last = cell;
    }

    /** Equal ASCII cells are shared, so that a full screen costs little more than its arrays. */
    private GridCell cell(String cluster, Style style) {
        char first = cluster.charAt(0);
        if (cluster.length() > 1 || first >= recentAscii.length) {
            boolean tooLong =
                    cluster.length() > LONGEST_CLUSTER && cluster.codePointCount(0, cluster.length()) > LONGEST_CLUSTER;
            return new GridCell(
                    tooLong ? cluster.substring(0, cluster.offsetByCodePoints(0, LONGEST_CLUSTER)) : cluster, style);
        }
        GridCell cell = recentAscii[first];
        if (cell == null || !cell.style().equals(style)) {
            cell = new GridCell(cluster, style);
            recentAscii[first] = cell;
        }
        return cell;
    }
}
