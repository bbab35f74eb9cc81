package dev.ansigate.test;

import dev.ansigate.text.StyledText;
import java.util.Arrays;

/** The cells of one row. Only those up to the last one written take memory. */
final class Line {

    private Cell[] cells = {};

    /** How many cells the text had when it ran into the next row, or 0 if it did not. */
    private int wrappedAt;

    Cell get(int column) {
        return column < cells.length ? cells[column] : Cell.BLANK;
    }

    /** Fills a range. A wide cluster that it cuts in half is blanked. */
    void fill(int from, int to, Cell cell, int columns) {
        if (from >= to) {
            return;
        }
        if (get(from).isRightHalf()) {
            cells[from - 1] = new Cell(" ", cells[from].style());
        }
        if (get(to).isRightHalf()) {
            cells[to] = new Cell(" ", cells[to].style());
        }
        if (to > cells.length && !cell.equals(Cell.BLANK)) {
            int used = cells.length;
            cells = Arrays.copyOf(cells, Math.min(columns, Math.max(to, 2 * used)));
            Arrays.fill(cells, used, cells.length, Cell.BLANK);
        }
        Arrays.fill(cells, Math.min(from, cells.length), Math.min(to, cells.length), cell);
    }

    void put(int column, Cell cell, int width, int columns) {
        fill(column, column + width, cell, columns);
        if (width == 2) {
            cells[column + 1] = new Cell("", cell.style());
        }
    }

    void wrapAt(int column) {
        wrappedAt = column;
    }

    Row toRow() {
        int end = cells.length;
        while (end > 0 && cells[end - 1].equals(Cell.BLANK)) {
            end--;
        }
        StyledText.Builder text = StyledText.builder();
        for (int column = 0; column < Math.max(end, wrappedAt); column++) {
            text.append(get(column).text(), get(column).style());
        }
        return new Row(text.build(), wrappedAt > 0);
    }
}
