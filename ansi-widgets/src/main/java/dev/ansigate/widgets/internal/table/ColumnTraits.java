package dev.ansigate.widgets.internal.table;

import dev.ansigate.Widget;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.Values;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Learns from a table's cells which columns hold only numbers, and how wide their numbers, dates and ids are. */
public final class ColumnTraits {
    private final BitSet holdsText = new BitSet();
    private final BitSet holdsValues = new BitSet();
    private int[] solidWidths = new int[8];

    /** The cell is what shows the value. */
    public void see(int column, @Nullable Object value, Widget cell, boolean inFooter) {
        if (value == null) {
            return;
        }
        String text = cell instanceof Paragraph paragraph ? paragraph.text().text() : "";
        if (!inFooter) {
            holdsValues.set(column);
            if (!(value instanceof Number) && !(value instanceof StyledText && Values.looksLikeANumber(text))) {
                holdsText.set(column);
            }
        }
        solidWidths = column < solidWidths.length ? solidWidths : Arrays.copyOf(solidWidths, 2 * column);
        if (2L * text.length() > solidWidths[column] && Values.isSolid(value, text)) {
            solidWidths[column] = Math.max(solidWidths[column], AnsiText.width(text));
        }
    }

    public boolean holdsValues(int column) {
        return holdsValues.get(column);
    }

    public boolean holdsText(int column) {
        return holdsText.get(column);
    }

    public int solidWidth(int column) {
        return column < solidWidths.length ? solidWidths[column] : 0;
    }
}
