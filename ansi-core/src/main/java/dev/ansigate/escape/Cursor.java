package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;

/**
 * Builds cursor movements. Rows and columns count from 1, as in the terminal. Moving by 0 adds nothing, since
 * terminals would take it for 1. Immutable.
 *
 * <pre>{@code
 * ansi.cursor().save().up(2).column(1).sequence();
 * }</pre>
 */
public final class Cursor {

    private final GatedSequences sequences;

    private Cursor(GatedSequences sequences) {
        this.sequences = sequences;
    }

    /** An empty builder for a stream. */
    public static Cursor of(Capabilities capabilities) {
        return new Cursor(GatedSequences.of(capabilities));
    }

    /**
     * Moves up, and stops at the top row.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor up(int rows) {
        return move(rows, 'A');
    }

    /**
     * Moves down, and stops at the bottom row, without scrolling.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor down(int rows) {
        return move(rows, 'B');
    }

    /**
     * Moves right, and stops at the last column.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor right(int columns) {
        return move(columns, 'C');
    }

    /**
     * Moves left, and stops at the first column.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor left(int columns) {
        return move(columns, 'D');
    }

    /** Moves to the start of a line further down; for 0, to the start of this line. */
    public Cursor nextLine(int rows) {
        return rows == 0 ? column(1) : move(rows, 'E');
    }

    /** Moves to the start of a line further up; for 0, to the start of this line. */
    public Cursor previousLine(int rows) {
        return rows == 0 ? column(1) : move(rows, 'F');
    }

    /**
     * Moves to a column of this row.
     *
     * @throws IllegalArgumentException for less than 1
     */
    public Cursor column(int column) {
        return move(Escape.atLeast(1, "A column", column), 'G');
    }

    /** Moves to a cell, with CUP ({@code H}). */
    public Cursor to(int row, int column) {
        return position(row, column, 'H');
    }

    /** Moves to a cell, with HVP ({@code f}). Terminals treat it like {@link #to}. */
    public Cursor position(int row, int column) {
        return position(row, column, 'f');
    }

    /** Moves to the top left cell. */
    public Cursor home() {
        return then(Escape.csi("", 'H'));
    }

    /** Saves the position with {@code ESC 7}. */
    public Cursor save() {
        return then(Escape.dec('7'));
    }

    /** Returns to the saved position with {@code ESC 8}. */
    public Cursor restore() {
        return then(Escape.dec('8'));
    }

    /** Moves up one row, and scrolls if the cursor is at the top. */
    public Cursor reverseIndex() {
        return then(Escape.dec('M'));
    }

    /** Asks the terminal to send the position to the program's input. */
    public Cursor requestPosition() {
        return then(Escape.csi("6", 'n'));
    }

    /** The steps in order, or {@code ""} if ANSI output is off. */
    public String sequence() {
        return sequences.sequence();
    }

    /** The same as {@link #sequence()}. */
    @Override
    public String toString() {
        return sequence();
    }

    private Cursor move(int count, char function) {
        return Escape.atLeast(0, "A distance", count) == 0 ? this : then(Escape.csi(Integer.toString(count), function));
    }

    private Cursor position(int row, int column, char function) {
        return then(
                Escape.csi(Escape.atLeast(1, "A row", row) + ";" + Escape.atLeast(1, "A column", column), function));
    }

    private Cursor then(String sequence) {
        return new Cursor(sequences.then(sequence));
    }
}
