package dev.ansigate.capability;

/** The size of a terminal in cells. */
public record TerminalSize(int columns, int rows) {

    public TerminalSize {
        if (columns < 1 || rows < 1) {
            throw new IllegalArgumentException("A terminal needs at least 1 x 1 cells, not " + columns + " x " + rows);
        }
    }
}
