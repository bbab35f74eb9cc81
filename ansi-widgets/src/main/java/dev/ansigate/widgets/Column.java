package dev.ansigate.widgets;

import dev.ansigate.text.Align;
import org.jspecify.annotations.Nullable;

/**
 * How a table shows one column. Immutable.
 *
 * <pre>{@code
 * Column.of("Size").key("bytes").align(Align.RIGHT).maxWidth(12).ellipsis()
 * }</pre>
 */
public final class Column {

    final String header;
    final String key;
    final @Nullable Align align;
    final int minWidth;
    final int maxWidth;
    final boolean ellipsis;

    private Column(String header, String key, @Nullable Align align, int minWidth, int maxWidth, boolean ellipsis) {
        if (minWidth < 0 || maxWidth < Math.max(1, minWidth)) {
            throw new IllegalArgumentException("Column '" + header + "' cannot be at least " + minWidth
                    + " and at most " + maxWidth + " cells wide");
        }
        this.header = header;
        this.key = key;
        this.align = align;
        this.minWidth = minWidth;
        this.maxWidth = maxWidth;
        this.ellipsis = ellipsis;
    }

    /** A column that wraps, and aligns right if it holds only numbers and left otherwise. */
    public static Column of(String header) {
        return new Column(header, header, null, 0, Integer.MAX_VALUE, false);
    }

    /** The record component or map key that fills the column. By default it is the header, in any letter case. */
    public Column key(String name) {
        return new Column(header, name, align, minWidth, maxWidth, ellipsis);
    }

    /** Applies to the header too. */
    public Column align(Align value) {
        return new Column(header, key, value, minWidth, maxWidth, ellipsis);
    }

    /** The least width, as long as the terminal has room for it. */
    public Column minWidth(int cells) {
        return new Column(header, key, align, cells, maxWidth, ellipsis);
    }

    /**
     * Longer text wraps, or is cut with {@link #ellipsis()}.
     *
     * @throws IllegalArgumentException for less than 1, or than the least width
     */
    public Column maxWidth(int cells) {
        return new Column(header, key, align, minWidth, cells, ellipsis);
    }

    /** Cuts long text instead of wrapping it. Where there is no terminal, the column grows and nothing is cut. */
    public Column ellipsis() {
        return new Column(header, key, align, minWidth, maxWidth, true);
    }
}
