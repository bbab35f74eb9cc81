package dev.ansigate.widgets.internal.table;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Frame;
import dev.ansigate.widgets.internal.layout.Layout;
import dev.ansigate.widgets.internal.layout.PairList;
import dev.ansigate.widgets.internal.layout.Paragraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Measures a table's columns for one stream, shares a width out among them, and draws the rows. */
public final class TableLayout {

    /** Narrower than this, a column is no longer readable. */
    private static final int NARROWEST = 4;

    private static final Widget BLANK = Paragraph.of(null);

    private final Ansi ansi;
    private final List<ColumnSpec> columns;
    private final List<List<Widget>> rows;
    private final List<Widget> header;
    private final Frame frame;
    private final int[] min;
    private final int[] max;

    public TableLayout(Ansi ansi, List<ColumnSpec> columns, List<List<Widget>> rows, boolean hasHeader, Frame frame) {
        this.ansi = ansi;
        this.columns = columns;
        this.rows = rows;
        this.frame = frame;
        Style heading = ansi.theme().parse("heading");
        this.header = hasHeader
                ? columns.stream()
                        .map(column ->
                                Paragraph.of(Paragraph.styled(column.header()).styled(heading)))
                        .toList()
                : List.of();
        this.min = new int[columns.size()];
        this.max = new int[columns.size()];
        measureRow(header);
        rows.forEach(this::measureRow);
        boolean terminal = ansi.capabilities().size().isPresent();
        for (int i = 0; i < columns.size(); i++) {
            ColumnSpec column = columns.get(i);
            int least = Math.max(1, column.minWidth());
            max[i] = Math.max(least, column.ellipsis() && !terminal ? max[i] : Math.min(max[i], column.maxWidth()));
            min[i] = Math.max(least, Math.min(max[i], column.ellipsis() ? 2 * NARROWEST : min[i]));
        }
    }

    public Widget.Measurement measure() {
        int overhead = frame.overhead(columns.size());
        return new Widget.Measurement(Layout.width(overhead + sum(min)), Layout.width(overhead + sum(max)));
    }

    public List<StyledText> render(int width) {
        int room = width - frame.overhead(columns.size());
        int[] narrowest =
                IntStream.of(max).map(cells -> Math.min(cells, NARROWEST)).toArray();
        if (sum(min) > room && sum(narrowest) > room) {
            return stacked(width);
        }
        int[] widths = sum(min) <= room ? share(room, min, max) : share(room, narrowest, min);
        List<StyledText> lines = new ArrayList<>();
        addEdge(lines, Frame.TOP, widths);
        if (!header.isEmpty()) {
            addRow(lines, header, widths);
            if (!rows.isEmpty()) {
                addEdge(lines, Frame.MIDDLE, widths);
            }
        }
        rows.forEach(row -> addRow(lines, row, widths));
        addEdge(lines, Frame.BOTTOM, widths);
        return lines;
    }

    private void measureRow(List<Widget> row) {
        for (int i = 0; i < row.size(); i++) {
            Widget.Measurement cell = row.get(i).measure(ansi);
            min[i] = Math.max(min[i], cell.min());
            max[i] = Math.max(max[i], cell.max());
        }
    }

    /** Starts from the least widths and widens the narrowest column first, so that only the widest ones lose room. */
    private static int[] share(int room, int[] least, int[] most) {
        if (sum(most) <= room) {
            return most;
        }
        int[] widths = least.clone();
        for (long spare = room - sum(least); spare > 0; spare--) {
            int pick = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] < most[i] && (pick < 0 || widths[i] < widths[pick])) {
                    pick = i;
                }
            }
            widths[pick]++;
        }
        return widths;
    }

    private void addEdge(List<StyledText> lines, int edge, int[] widths) {
        if (frame.isVisible()) {
            lines.add(frame.edge(edge, widths));
        }
    }

    private void addRow(List<StyledText> lines, List<Widget> row, int[] widths) {
        List<List<StyledText>> cells = new ArrayList<>(widths.length);
        int height = 0;
        for (int i = 0; i < widths.length; i++) {
            Widget cell = i < row.size() ? row.get(i) : BLANK;
            cells.add(
                    columns.get(i).ellipsis() && cell instanceof Paragraph text
                            ? Layout.cut(text.unwrapped(ansi), ansi, widths[i])
                            : Layout.lines(cell, ansi, widths[i]));
            height = Math.max(height, cells.get(i).size());
        }
        for (int line = 0; line < height; line++) {
            List<StyledText> parts = new ArrayList<>(widths.length);
            for (int i = 0; i < widths.length; i++) {
                StyledText part = line < cells.get(i).size() ? cells.get(i).get(line) : StyledText.EMPTY;
                Align align = columns.get(i).align();
                boolean nothingFollows = !frame.isVisible() && i == widths.length - 1 && align == Align.LEFT;
                parts.add(nothingFollows ? part : part.pad(widths[i], align));
            }
            lines.add(frame.row(parts));
        }
    }

    private List<StyledText> stacked(int width) {
        List<StyledText> lines = new ArrayList<>();
        for (List<Widget> row : rows.isEmpty() ? List.of(Collections.nCopies(columns.size(), BLANK)) : rows) {
            List<PairList.Entry> list = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                list.add(new PairList.Entry(Paragraph.styled(columns.get(i).header()), row.get(i)));
            }
            if (!lines.isEmpty()) {
                lines.add(StyledText.EMPTY);
            }
            lines.addAll(new PairList(list).render(ansi, width));
        }
        return lines;
    }

    private static long sum(int[] widths) {
        return IntStream.of(widths).asLongStream().sum();
    }
}
