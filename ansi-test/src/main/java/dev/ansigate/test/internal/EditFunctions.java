package dev.ansigate.test.internal;

/** Erases, inserts and deletes at the cursor. As in xterm, each of these ends a deferred wrap. */
final class EditFunctions {
    private EditFunctions() {}

    /** From the cursor (0), up to the cursor (1), or all (2). Returns whether the extent is one of those. */
    static boolean eraseInLine(TerminalState terminal, int extent) {
        if (extent > 2) {
            return false;
        }
        CursorState cursor = terminal.cursor;
        cursor.cancelDeferredWrap();
        terminal.grid.erase(
                cursor.row(),
                extent == 0 ? cursor.column() : 0,
                extent == 1 ? cursor.column() + 1 : terminal.grid.columns,
                terminal.blank());
        return true;
    }

    /** The same for the screen, where 3 stands for the scrollback. */
    static boolean eraseInDisplay(TerminalState terminal, int extent) {
        Grid grid = terminal.grid;
        if (extent == 3) {
            grid.scrollback.clear();
        } else if (eraseInLine(terminal, extent)) {
            grid.eraseRows(
                    extent == 0 ? terminal.cursor.row() + 1 : 0,
                    extent == 1 ? terminal.cursor.row() : grid.rows,
                    terminal.blank());
        }
        return extent <= 3;
    }

    static void eraseCharacters(TerminalState terminal, int count) {
        CursorState cursor = terminal.cursor;
        cursor.cancelDeferredWrap();
        terminal.grid.erase(
                cursor.row(),
                cursor.column(),
                (int) Math.min(terminal.grid.columns, (long) cursor.column() + count),
                terminal.blank());
    }

    /** A negative count deletes. */
    static void insertCharacters(TerminalState terminal, int count) {
        terminal.cursor.cancelDeferredWrap();
        terminal.grid
                .line(terminal.cursor.row())
                .shift(terminal.cursor.column(), count, terminal.blank(), terminal.grid.columns);
    }

    /** In every row between the margins; at column 0 that scrolls sideways. A negative count deletes. Outside the margins nothing happens. */
    static void insertColumns(TerminalState terminal, int column, int count) {
        CursorState cursor = terminal.cursor;
        if (cursor.isInRegion()) {
            cursor.cancelDeferredWrap();
            for (int row = cursor.top(); row <= cursor.bottom(); row++) {
                terminal.grid.line(row).shift(column, count, terminal.blank(), terminal.grid.columns);
                terminal.grid.line(row).wrapAt(0);
            }
        }
    }

    /** A negative count deletes. Outside the margins nothing happens. */
    static void insertLines(TerminalState terminal, int count) {
        CursorState cursor = terminal.cursor;
        if (cursor.isInRegion()) {
            terminal.grid.shiftRows(cursor.row(), cursor.bottom(), count, terminal.blank());
            cursor.toColumn(0);
        }
    }
}
