package dev.ansigate.widgets.internal.table;

import dev.ansigate.Widget;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.ValueFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Learns from a table's cells which columns hold only numbers, and how wide their numbers, dates and ids are. */
public final class ColumnStatistics {
    private final BitSet holdsText = new BitSet();
    private final BitSet holdsValues = new BitSet();
    private final Map<Integer, Integer> unbreakableWidths = new HashMap<>();

    /** Notes a value in a row, and the cell that shows it. */
    public void addRowCell(int column, Object value, Widget cell) {
        holdsValues.set(column);
        if (!(value instanceof Number)
                && !(value instanceof StyledText && ValueFormatter.looksLikeANumber(textOf(cell)))) {
            holdsText.set(column);
        }
        addWidth(column, value, cell);
    }

    /** Notes only the width, as for a cell of the footer, which has no say in the alignment. */
    public void addWidth(int column, Object value, Widget cell) {
        if (ValueFormatter.isUnbreakable(value, textOf(cell))) {
            unbreakableWidths.merge(column, AnsiText.width(textOf(cell)), Math::max);
        }
    }

    private static String textOf(Widget cell) {
        return cell instanceof Paragraph paragraph ? paragraph.text().text() : "";
    }

    public boolean holdsValues(int column) {
        return holdsValues.get(column);
    }

    public boolean holdsText(int column) {
        return holdsText.get(column);
    }

    public Map<Integer, Integer> unbreakableWidths() {
        return Map.copyOf(unbreakableWidths);
    }
}
