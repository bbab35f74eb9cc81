package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.style.Style;
import java.util.List;

/**
 * Text inside a composite, as its converter gave it. A mask has to see what it sees in stock Logback, so the text is
 * made harmless and styled only after the composite has had its turn.
 *
 * @param whole writes the text if it comes through unchanged
 * @param part writes what is left of it otherwise
 */
record Piece(String text, Style style, Ink whole, Ink part) {

    /** Adds the pieces of one part of a pattern. */
    interface Reader {

        void read(ILoggingEvent event, List<Piece> into);
    }

    Piece(String text, Style style, Ink ink) {
        this(text, style, ink, ink);
    }

    static String textOf(List<Piece> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0).text();
        }
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.text());
        }
        return text.toString();
    }

    /** Goes through the text of several pieces from start to end. */
    static final class Cutter {

        private final List<Piece> pieces;
        private int index;
        private int start;

        Cutter(List<Piece> pieces) {
            this.pieces = pieces;
        }

        void copy(int from, int to, List<Piece> into) {
            int position = from;
            while (position < to) {
                Piece piece = at(position);
                int length = piece.text().length();
                int end = Math.min(to - start, length);
                boolean all = position == start && end == length;
                // What follows a cut must not pass for the start of a line, so only an intact end keeps its ink.
                into.add(
                        all
                                ? piece
                                : new Piece(
                                        piece.text().substring(position - start, end),
                                        piece.style(),
                                        end == length ? piece.whole() : piece.part(),
                                        piece.part()));
                position = start + end;
            }
        }

        Style styleAt(int position, Style pastTheEnd) {
            Piece piece = pieces.isEmpty() ? null : at(position);
            return piece != null && position < start + piece.text().length() ? piece.style() : pastTheEnd;
        }

        private Piece at(int position) {
            while (index < pieces.size() - 1
                    && position >= start + pieces.get(index).text().length()) {
                start += pieces.get(index++).text().length();
            }
            return pieces.get(index);
        }
    }
}
