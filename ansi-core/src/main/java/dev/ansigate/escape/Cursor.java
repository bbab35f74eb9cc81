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
     * Stops at the top row.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor up(int rows) {
        return move(rows, 'A');
    }

    /**
     * Stops at the bottom row, without scrolling.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor down(int rows) {
        return move(rows, 'B');
    }

    /**
     * Stops at the last column.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor right(int columns) {
        return move(columns, 'C');
    }

    /**
     * Stops at the first column.
     *
     * @throws IllegalArgumentException for a negative count
     */
    public Cursor left(int columns) {
        return move(columns, 'D');
    }

    /** To the start of a line further down; for 0, of this line. */
    public Cursor nextLine(int rows) {
        return rows == 0 ? column(1) : move(rows, 'E');
    }

    /** To the start of a line further up; for 0, of this line. */
    public Cursor previousLine(int rows) {
        return rows == 0 ? column(1) : move(rows, 'F');
    }

    /**
     * To a column of this row.
     *
     * @throws IllegalArgumentException for less than 1
     */
    public Cursor column(int column) {
        return move(Escape.atLeast(1, "A column", column), 'G');
    }

    /** To a cell, with CUP ({@code H}). */
    public Cursor to(int row, int column) {
        return position(row, column, 'H');
    }

    /** To a cell, with HVP ({@code f}). */
    public Cursor position(int row, int column) {
        return position(row, column, 'f');
    }

    /** To the top left cell. */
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

    /** Up one row, scrolling at the top. */
    public Cursor reverseIndex() {
        return then(Escape.dec('M'));
    }

    /** Asks the terminal to send the position to the program's input. */
    public Cursor requestPosition() {
        return then(Escape.csi("6", 'n'));
    }

    /** The steps in order, or {@code ""} while the gate is shut. */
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
