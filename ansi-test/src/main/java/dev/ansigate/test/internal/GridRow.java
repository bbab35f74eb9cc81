package dev.ansigate.test.internal;

import dev.ansigate.text.StyledText;
import java.util.Arrays;

/** The cells of one row. Only those up to the last one written take memory. */
public final class GridRow {

    private GridCell[] cells = {};

    /** How many cells the text had when it ran into the next row, or 0 if it did not. */
    private int wrappedAt;

    public GridCell get(int column) {
        return column < cells.length ? cells[column] : GridCell.BLANK;
    }

    /** Fills a range. A wide cluster that it cuts in half is blanked. */
    void fill(int from, int to, GridCell cell, int columns) {
        if (from >= to) {
            return;
        }
        if (get(from).isRightHalf()) {
            cells[from - 1] = new GridCell(" ", cells[from].style());
        }
        if (get(to).isRightHalf()) {
            cells[to] = new GridCell(" ", cells[to].style());
        }
        if (to > cells.length && !cell.equals(GridCell.BLANK)) {
            int used = cells.length;
            cells = Arrays.copyOf(cells, Math.min(columns, Math.max(to, 2 * used)));
            Arrays.fill(cells, used, cells.length, GridCell.BLANK);
        }
        Arrays.fill(cells, Math.min(from, cells.length), Math.min(to, cells.length), cell);
    }

    void put(int column, GridCell cell, int width, int columns) {
        fill(column, column + width, cell, columns);
        if (width == 2) {
            boolean likeTheLast = column > 0
                    && cells[column - 1].isRightHalf()
                    && cells[column - 1].style().equals(cell.style());
            cells[column + 1] = likeTheLast ? cells[column - 1] : new GridCell("", cell.style());
        }
    }

    /** Moves the cells from a column on to the right, or for a negative count to the left, and fills the gap. */
    void shift(int column, int count, GridCell blank, int columns) {
        int distance = Math.min(Math.abs(count), columns - column);
        if (column >= cells.length && blank.equals(GridCell.BLANK)) {
            return;
        }
        // What is cut off or pulled apart must hold no half of a wide cluster.
        int lost = count > 0 ? columns - distance : column;
        fill(lost, lost + distance, GridCell.BLANK, columns);
        if (get(column).isRightHalf()) {
            fill(column, column + 1, new GridCell(" ", cells[column].style()), columns);
        }
        int used = cells.length;
        cells = used == columns ? cells : Arrays.copyOf(cells, columns);
        Arrays.fill(cells, used, columns, GridCell.BLANK);
        int gap = count > 0 ? column : columns - distance;
        System.arraycopy(
                cells,
                count > 0 ? column : column + distance,
                cells,
                count > 0 ? column + distance : column,
                columns - column - distance);
        Arrays.fill(cells, gap, gap + distance, blank);
    }

    boolean isWrapped() {
        return wrappedAt > 0;
    }

    void wrapAt(int column) {
        wrappedAt = column;
    }

    public RowSnapshot toRow() {
        int end = cells.length;
        while (end > 0 && cells[end - 1].equals(GridCell.BLANK)) {
            end--;
        }
        StyledText.Builder text = StyledText.builder();
        for (int column = 0; column < Math.max(end, wrappedAt); column++) {
            text.append(get(column).text(), get(column).style());
        }
        return new RowSnapshot(text.build(), wrappedAt > 0);
    }
}
