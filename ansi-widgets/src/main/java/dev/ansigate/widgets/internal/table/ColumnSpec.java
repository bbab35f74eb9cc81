package dev.ansigate.widgets.internal.table;

import dev.ansigate.text.Align;
import org.jspecify.annotations.Nullable;

/**
 * All that the layout needs to know of a column.
 *
 * @param align null until the column's content has decided
 */
public record ColumnSpec(
        String header,
        @Nullable Align align,
        int minWidth,
        int maxWidth,
        Overflow overflow,
        String style,
        String headerStyle) {
    /** What becomes of text that is too wide. */
    public enum Overflow {
        WRAP,
        CUT,
        NEVER
    }

    public ColumnSpec {
        if (minWidth < 0 || maxWidth < Math.max(1, minWidth)) {
            throw new IllegalArgumentException("Column '" + header + "' cannot be at least " + minWidth
                    + " and at most " + maxWidth + " cells wide");
        }
    }

    public static ColumnSpec of(String header) {
        return new ColumnSpec(header, null, 0, Integer.MAX_VALUE, Overflow.WRAP, "none", "heading");
    }

    public ColumnSpec aligned(Align value) {
        return new ColumnSpec(header, value, minWidth, maxWidth, overflow, style, headerStyle);
    }

    public ColumnSpec between(int least, int most) {
        return new ColumnSpec(header, align, least, most, overflow, style, headerStyle);
    }

    public ColumnSpec overflowing(Overflow value) {
        return new ColumnSpec(header, align, minWidth, maxWidth, value, style, headerStyle);
    }

    public ColumnSpec styled(String cells, String ofHeader) {
        return new ColumnSpec(header, align, minWidth, maxWidth, overflow, cells, ofHeader);
    }
}
