package dev.ansigate.capability;

/** The size of a terminal in cells. */
public record TerminalSize(int columns, int rows) {

    /**
     * 80 by 24, which is assumed where nothing tells the size.
     *
     * @since 0.2.0
     */
    public static final TerminalSize CUSTOMARY = new TerminalSize(80, 24);

    /**
     * Creates a size.
     *
     * @throws IllegalArgumentException if either number is less than 1
     */
    public TerminalSize {
        if (columns < 1 || rows < 1) {
            throw new IllegalArgumentException("A terminal needs at least 1 x 1 cells, not " + columns + " x " + rows);
        }
    }
}
