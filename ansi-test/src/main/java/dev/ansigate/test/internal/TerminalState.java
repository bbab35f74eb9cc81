package dev.ansigate.test.internal;

import dev.ansigate.style.Style;

/**
 * The state of the emulated terminal: grid, cursor, current style and modes. It also saves, restores and resets them.
 */
public final class TerminalState {
    /** What xterm keeps when the cursor is saved. */
    private record SavedCursor(int row, int nextColumn, Style style, CharacterSets charsets, boolean origin) {
        static final SavedCursor HOME = new SavedCursor(0, 0, Style.NONE, CharacterSets.INITIAL, false);
    }

    public final Grid grid;
    public final CursorState cursor;
    public Style style = Style.NONE;
    public boolean cursorVisible = true;
    CharacterSets charsets = CharacterSets.INITIAL;
    boolean insertMode;
    boolean newLineMode;

    /** One for each buffer. */
    private final SavedCursor[] saved = {SavedCursor.HOME, SavedCursor.HOME};

    TerminalState(int columns, int rows) {
        this.grid = new Grid(columns, rows);
        this.cursor = new CursorState(grid);
    }

    GridCell blank() {
        return GridCell.erasedIn(style);
    }

    void save() {
        saved[buffer()] = new SavedCursor(cursor.row(), cursor.nextColumn(), style, charsets, cursor.origin);
    }

    void restore() {
        SavedCursor state = saved[buffer()];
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
        charsets = CharacterSets.INITIAL;
        cursorVisible = true;
        insertMode = false;
        saved[buffer()] = SavedCursor.HOME;
    }

    void showAlignmentPattern() {
        cursor.resetRegion();
        cursor.moveTo(0, 0);
        style = Style.NONE.linkTo(style.link());
        grid.eraseRows(0, grid.rows, new GridCell("E", Style.NONE));
    }

    private int buffer() {
        return grid.isAlternate() ? 1 : 0;
    }
}
