package dev.ansigate.test.internal;

import dev.ansigate.internal.unicode.Graphemes;
import java.util.BitSet;

/**
 * The cursor's position and movements, with what governs them: the scroll region, tab stops and the wrap and origin
 * modes. As in xterm, writing in the last column defers the wrap until the next character comes.
 */
public final class CursorState {
    boolean autoWrap = true;
    boolean reverseWrap;
    boolean origin;
    private final Grid grid;
    private final BitSet tabStops = new BitSet();
    private int row;

    /** Equal to the number of columns while a wrap is deferred. */
    private int column;

    private int top;
    private int bottom;

    CursorState(Grid grid) {
        this.grid = grid;
        this.bottom = grid.rows - 1;
        for (int stop = Graphemes.TAB; stop < grid.columns; stop += Graphemes.TAB) {
            tabStops.set(stop);
        }
    }

    public int row() {
        return row;
    }

    public int column() {
        return Math.min(column, grid.columns - 1);
    }

    /** Where the next cluster would go, which is past the edge while a wrap is deferred. */
    int nextColumn() {
        return column;
    }

    void setNextColumn(int next) {
        column = next;
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    boolean isInRegion() {
        return row >= top && row <= bottom;
    }

    /** To a cell of the screen. In origin mode the cursor stays between the margins. */
    void moveTo(long toRow, long toColumn) {
        row = (int) Math.max(origin ? top : 0, Math.min(origin ? bottom : grid.rows - 1, toRow));
        column = (int) Math.max(0, Math.min(grid.columns - 1, toColumn));
    }

    /** To a cell as a sequence counts it: in origin mode, from the top margin. */
    void moveToAddress(long toRow, long toColumn) {
        moveTo(origin ? top + toRow : toRow, toColumn);
    }

    void toColumn(long toColumn) {
        moveTo(row, toColumn);
    }

    /** Ends a deferred wrap. */
    void cancelDeferredWrap() {
        column = column();
    }

    /** Moves up or down, stopping at a margin of the scroll region that lies in the way. */
    void moveDown(long count) {
        moveTo(Math.max(row >= top ? top : 0, Math.min(row <= bottom ? bottom : grid.rows - 1, row + count)), column);
    }

    /** With reverse wrap it goes on into the row above, if the text wrapped from there. */
    void moveLeft(long count) {
        boolean wraps = reverseWrap && autoWrap;
        long to = (wraps ? column : column()) - count;
        while (wraps && to < 0 && row > 0 && row != top && grid.line(row - 1).isWrapped()) {
            row--;
            to += grid.columns;
        }
        toColumn(to);
    }

    void index(GridCell blank) {
        if (row == bottom) {
            grid.scrollUp(top, bottom, 1, blank);
        }
        moveDown(1);
    }

    void reverseIndex(GridCell blank) {
        if (row == top) {
            grid.shiftRows(top, bottom, 1, blank);
        }
        moveDown(-1);
    }

    void tab(int count) {
        for (int i = 0; i < count && column < grid.columns - 1; i++) {
            int stop = tabStops.nextSetBit(column + 1);
            column = stop < 0 ? grid.columns - 1 : stop;
        }
    }

    void tabBack(int count) {
        cancelDeferredWrap();
        for (int i = 0; i < count && column > 0; i++) {
            column = Math.max(0, tabStops.previousSetBit(column - 1));
        }
    }

    void setTabStop() {
        tabStops.set(column());
    }

    void clearTabStop() {
        tabStops.clear(column());
    }

    void clearTabStops() {
        tabStops.clear();
    }

    void setRegion(int first, int last) {
        if (first < Math.min(last, grid.rows - 1)) {
            top = first;
            bottom = Math.min(last, grid.rows - 1);
            moveToAddress(0, 0);
        }
    }

    /** Leaves the cursor where it is. */
    void resetRegion() {
        top = 0;
        bottom = grid.rows - 1;
        origin = false;
    }
}
