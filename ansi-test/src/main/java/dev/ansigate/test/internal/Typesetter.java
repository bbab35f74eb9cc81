package dev.ansigate.test.internal;

import dev.ansigate.internal.Texts;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** Puts text on the grid cluster by cluster. A cluster may go on in a later write, and is then set again. */
final class Typesetter {

    /** Terminals keep only so many combining marks. The limit also keeps the cost of setting again bounded. */
    private static final int LONGEST_CLUSTER = 64;

    private final Terminal terminal;
    private final Grid grid;
    private final Carriage cursor;
    private final @Nullable Glyph[] recentAscii = new Glyph[128];
    private @Nullable Glyph last;
    private int lastColumn;
    private int lastWidth;

    private boolean mayRepeat;
    private int shiftedOnce = -1;

    Typesetter(Terminal terminal) {
        this.terminal = terminal;
        this.grid = terminal.grid;
        this.cursor = terminal.cursor;
    }

    /** Something other than text has come. If it may have moved the cursor or changed cells, the next text starts a new cluster. */
    void interrupt(boolean endsCluster) {
        mayRepeat = false;
        last = endsCluster ? null : last;
    }

    /** The next character comes from that character set. */
    void shiftOnce(int set) {
        shiftedOnce = set;
    }

    /** Repeats the character just before, without its marks. Whole rows that could only scroll out of memory are left out. */
    void repeat(int count) {
        if (mayRepeat && last != null) {
            String character = Character.toString(last.text().codePointAt(0));
            int width = Math.max(1, Texts.clusterWidth(character, 0, character.length()));
            int perRow = Math.max(1, grid.columns / width);
            long enough = cursor.autoWrap ? (grid.depth() + grid.rows + 1L) * perRow : grid.columns;
            Glyph glyph = cell(character, terminal.style);
            for (long i = count <= enough ? count : enough + (count - enough) % perRow; i > 0; i--) {
                set(glyph, width, terminal.inserts);
            }
        }
        interrupt(true);
    }

    void print(String raw) {
        int once = shiftedOnce < 0 ? 0 : 1;
        String text = terminal.charsets.shift(Math.max(0, shiftedOnce)).translate(raw.substring(0, once))
                + terminal.charsets.translate(raw.substring(once));
        shiftedOnce = -1;
        mayRepeat = true;
        String before = last == null ? "" : last.text();
        String joined = before + text;
        int start = before.isEmpty() ? 0 : Math.max(before.length(), Texts.clusterEnd(joined, 0));
        if (start > before.length()) {
            extend(joined.substring(before.length(), start), Texts.clusterWidth(joined, 0, start));
        }
        while (start < joined.length()) {
            int end = Texts.clusterEnd(joined, start);
            int width = Texts.clusterWidth(joined, start, end);
            if (width > 0) {
                set(cell(joined.substring(start, end), terminal.style), width, terminal.inserts);
            } else if (!Texts.isControl(joined.charAt(start))) {
                extend(joined.substring(start, end), lastWidth);
            }
            start = end;
        }
    }

    private void extend(String more, int width) {
        Glyph base = last;
        if (base != null) {
            if (terminal.inserts && width > lastWidth && cursor.nextColumn() < grid.columns) {
                Editing.insertCharacters(terminal, 1);
            }
            cursor.toColumn(lastColumn);
            set(cell(base.text() + more, base.style()), Math.max(width, lastWidth), false);
        }
    }

    /** Writes a cluster at the cursor, wrapping first if it has to. */
    private void set(Glyph cell, int clusterWidth, boolean inserts) {
        int width = Math.min(clusterWidth, grid.columns);
        if (cursor.nextColumn() + width > grid.columns && cursor.autoWrap) {
            grid.erase(cursor.row(), cursor.nextColumn(), grid.columns, terminal.blank());
            grid.line(cursor.row()).wrapAt(cursor.nextColumn());
            cursor.index(terminal.blank());
            cursor.toColumn(0);
        }
        Line line = grid.line(cursor.row());
        lastColumn = Math.min(cursor.nextColumn(), grid.columns - width);
        if (inserts) {
            line.shift(lastColumn, width, Glyph.BLANK, grid.columns);
        }
        line.put(lastColumn, cell, width, grid.columns);
        cursor.setNextColumn(lastColumn + width);
        lastWidth = clusterWidth;
        last = cell;
    }

    /** Equal ASCII cells are shared, so that a full screen costs little more than its arrays. */
    private Glyph cell(String cluster, Style style) {
        char first = cluster.charAt(0);
        if (cluster.length() > 1 || first >= recentAscii.length) {
            boolean tooLong =
                    cluster.length() > LONGEST_CLUSTER && cluster.codePointCount(0, cluster.length()) > LONGEST_CLUSTER;
            return new Glyph(
                    tooLong ? cluster.substring(0, cluster.offsetByCodePoints(0, LONGEST_CLUSTER)) : cluster, style);
        }
        Glyph cell = recentAscii[first];
        if (cell == null || !cell.style().equals(style)) {
            cell = new Glyph(cluster, style);
            recentAscii[first] = cell;
        }
        return cell;
    }
}
