package dev.ansigate.test;

import dev.ansigate.internal.Texts;
import dev.ansigate.style.Style;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The two screen buffers, the scrollback and the cursor, and what can be done to them. */
final class Grid {

    private static final int MAX_SCROLLBACK = 10_000;

    private record Saved(int row, int column, Style style) {}

    private static final class Buffer {
        final List<Line> lines = new ArrayList<>();
        Saved saved = new Saved(0, 0, Style.NONE);
    }

    final int columns;
    final int rows;
    final Deque<Row> scrollback = new ArrayDeque<>();
    Style style = Style.NONE;
    boolean autoWrap = true;

    private final Buffer main = new Buffer();
    private final Buffer alternate = new Buffer();
    private Buffer shown = main;
    private int row;

    /** Equal to {@link #columns} while a wrap is deferred. */
    private int column;

    private int top;
    private int bottom;

    Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        this.bottom = rows - 1;
        for (int i = 0; i < rows; i++) {
            main.lines.add(new Line());
            alternate.lines.add(new Line());
        }
    }

    int row() {
        return row;
    }

    int column() {
        return Math.min(column, columns - 1);
    }

    Line line(int index) {
        return shown.lines.get(index);
    }

    /** Writes a cluster at the cursor, wrapping first if it has to, and returns its column. */
    int print(Cell cell, int clusterWidth) {
        int width = Math.min(clusterWidth, columns);
        if (column + width > columns && autoWrap) {
            erase(row, column, columns);
            line(row).wrapAt(column);
            newLine();
        }
        int at = Math.min(column, columns - width);
        line(row).put(at, cell, width, columns);
        column = at + width;
        return at;
    }

    void moveTo(long toRow, long toColumn) {
        row = (int) Math.max(0, Math.min(rows - 1, toRow));
        column = (int) Math.max(0, Math.min(columns - 1, toColumn));
    }

    /** Moves up or down, stopping at a margin of the scroll region that lies in the way. */
    void moveDown(long count) {
        moveTo(Math.max(row >= top ? top : 0, Math.min(row <= bottom ? bottom : rows - 1, row + count)), column);
    }

    void tab() {
        if (column < columns) {
            moveTo(row, (column / Texts.TAB + 1L) * Texts.TAB);
        }
    }

    void newLine() {
        column = 0;
        if (row != bottom) {
            moveDown(1);
            return;
        }
        Line gone = shown.lines.remove(top);
        insertBlankLine(bottom);
        if (top == 0 && !isAlternate()) {
            if (scrollback.size() == MAX_SCROLLBACK) {
                scrollback.removeFirst();
            }
            scrollback.addLast(gone.toRow());
        }
    }

    void reverseIndex() {
        if (row == top) {
            shown.lines.remove(bottom);
            insertBlankLine(top);
        }
        moveDown(-1);
    }

    /** Erases from the cursor (0), up to the cursor (1), or all (2). */
    void eraseInLine(int extent) {
        erase(row, extent == 0 ? column : 0, extent == 1 ? column() + 1 : columns);
    }

    void eraseInDisplay(int extent) {
        eraseInLine(extent);
        for (int other = extent == 0 ? row : 0; other < (extent == 1 ? row : rows); other++) {
            if (other != row) {
                erase(other, 0, columns);
            }
        }
    }

    void setRegion(int first, int last) {
        if (first < Math.min(last, rows - 1)) {
            top = first;
            bottom = Math.min(last, rows - 1);
            moveTo(0, 0);
        }
    }

    void save() {
        shown.saved = new Saved(row, column, style);
    }

    void restore() {
        moveTo(shown.saved.row(), shown.saved.column());
        style = shown.saved.style().linkTo(style.link());
    }

    boolean isAlternate() {
        return shown.equals(alternate);
    }

    void showAlternate(boolean show) {
        shown = show ? alternate : main;
    }

    private void insertBlankLine(int index) {
        shown.lines.add(index, new Line());
        erase(index, 0, columns);
    }

    /** Erased cells take the current background, as in xterm. */
    private void erase(int inRow, int from, int to) {
        line(inRow)
                .fill(
                        from,
                        to,
                        style.background() == null ? Cell.BLANK : new Cell(" ", Style.NONE.bg(style.background())),
                        columns);
        if (from < to && to == columns) {
            line(inRow).wrapAt(0);
        }
    }
}
