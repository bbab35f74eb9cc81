package dev.ansigate.test.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The cells of the two screen buffers, and the scrollback. It knows nothing of the cursor. */
public final class Grid {
    private static final int MAX_SCROLLBACK = 10_000;

    public final int columns;
    public final int rows;
    public final Deque<RowSnapshot> scrollback = new ArrayDeque<>();
    private final List<GridRow> main = new ArrayList<>();
    private final List<GridRow> alternate = new ArrayList<>();
    private boolean showsAlternate;

    Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        for (int i = 0; i < rows; i++) {
            main.add(new GridRow());
            alternate.add(new GridRow());
        }
    }

    public GridRow line(int row) {
        return lines().get(row);
    }

    public boolean isAlternate() {
        return showsAlternate;
    }

    void setAlternate(boolean show) {
        showsAlternate = show;
    }

    /** How many rows must scroll before nothing is left of what was there. */
    int rowsRemembered() {
        return rows + (showsAlternate ? 0 : MAX_SCROLLBACK);
    }

    void erase(int row, int from, int to, GridCell blank) {
        line(row).fill(from, to, blank, columns);
        if (from < to && to == columns) {
            line(row).wrapAt(0);
        }
    }

    void eraseRows(int from, int to, GridCell blank) {
        for (int row = from; row < to; row++) {
            erase(row, 0, columns, blank);
        }
    }

    /** Moves the rows from {@code top} to {@code bottom} up. Those that leave the top of the main screen are kept. */
    void scrollUp(int top, int bottom, int count, GridCell blank) {
        for (int row = 0; top == 0 && !showsAlternate && row < Math.min(count, bottom + 1); row++) {
            RowSnapshot gone = line(row).toRow();
            RowSnapshot last = scrollback.peekLast();
            if (scrollback.size() == MAX_SCROLLBACK) {
                scrollback.removeFirst();
            }
            scrollback.addLast(last != null && last.equals(gone) ? last : gone);
        }
        shiftRows(top, bottom, -count, blank);
    }

    /** Moves the rows from {@code top} to {@code bottom} down, or for a negative count up, and fills the gap. */
    void shiftRows(int top, int bottom, int count, GridCell blank) {
        int distance = Math.min(Math.abs(count), bottom - top + 1);
        int lost = count > 0 ? bottom + 1 - distance : top;
        int gap = count > 0 ? top : bottom + 1 - distance;
        lines().subList(lost, lost + distance).clear();
        lines().addAll(gap, Stream.generate(GridRow::new).limit(distance).toList());
        eraseRows(gap, gap + distance, blank);
    }

    private List<GridRow> lines() {
        return showsAlternate ? alternate : main;
    }
}
