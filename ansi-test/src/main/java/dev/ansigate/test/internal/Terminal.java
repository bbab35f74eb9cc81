package dev.ansigate.test.internal;

import dev.ansigate.style.Style;

/** All that a terminal remembers, and the operations that save and reset it. */
public final class Terminal {
    /** What xterm keeps when the cursor is saved. */
    private record Saved(int row, int nextColumn, Style style, Charsets charsets, boolean origin) {
        static final Saved HOME = new Saved(0, 0, Style.NONE, Charsets.INITIAL, false);
    }

    public final Grid grid;
    public final Carriage cursor;
    public Style style = Style.NONE;
    public boolean cursorVisible = true;
    Charsets charsets = Charsets.INITIAL;
    boolean inserts;
    boolean newLineMode;

    /** One for each buffer. */
    private final Saved[] saved = {Saved.HOME, Saved.HOME};

    Terminal(int columns, int rows) {
        this.grid = new Grid(columns, rows);
        this.cursor = new Carriage(grid);
    }

    Glyph blank() {
        return Glyph.erasedIn(style);
    }

    void save() {
        saved[buffer()] = new Saved(cursor.row(), cursor.nextColumn(), style, charsets, cursor.origin);
    }

    void restore() {
        Saved state = saved[buffer()];
        cursor.origin = state.origin();
        cursor.moveTo(state.row(), 0);
        cursor.setNextColumn(state.nextColumn());
        style = state.style().linkTo(style.link());
        charsets = state.charsets();
    }

    void softReset() {
        cursor.resetRegion();
        cursor.autoWrap = true;
        cursor.reverseWrap = false;
        style = Style.NONE.linkTo(style.link());
        charsets = Charsets.INITIAL;
        cursorVisible = true;
        inserts = false;
        saved[buffer()] = Saved.HOME;
    }

    void showAlignmentPattern() {
        cursor.resetRegion();
        cursor.moveTo(0, 0);
        style = Style.NONE.linkTo(style.link());
        grid.eraseRows(0, grid.rows, new Glyph("E", Style.NONE));
    }

    private int buffer() {
        return grid.isAlternate() ? 1 : 0;
    }
}
