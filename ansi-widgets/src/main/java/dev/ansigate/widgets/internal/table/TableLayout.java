package dev.ansigate.widgets.internal.table;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.BorderRenderer;
import dev.ansigate.widgets.internal.layout.KeyValueLayout;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Draws a table for one stream. */
public final class TableLayout {
    private static final Widget BLANK = Paragraph.of(null);

    private final Ansi ansi;
    private final TableContent content;
    private final List<ColumnSpec> columns;
    private final BorderRenderer borders;
    private final Style heading;
    private final List<Widget> header;
    private final List<Style> styles;
    private final ColumnWidths measured;
    private final boolean mayCut;

    public TableLayout(Ansi ansi, TableContent content, BorderRenderer borders) {
        this.ansi = ansi;
        this.content = content;
        this.columns = content.columns();
        this.borders = borders;
        this.heading = ansi.theme().parse("heading");
        this.header = columns.stream().allMatch(column -> column.header().isEmpty())
                ? List.of()
                : columns.stream()
                        .map(column -> Paragraph.of(Paragraph.styled(column.header())
                                .styled(ansi.theme().parse(column.headerStyle()))))
                        .toList();
        this.styles = columns.stream()
                .map(column -> ansi.theme().parse(column.style()))
                .toList();
        this.measured = new ColumnWidths(ansi, content, header);
        this.mayCut = ansi.capabilities().size().isPresent()
                || ansi.capabilities().width().isEmpty();
    }

    public Widget.Measurement measure() {
        int overhead = borders.overhead(columns.size());
        Widget placeholder = placeholder();
        Widget.Measurement body = placeholder != null
                ? placeholder.measure(ansi)
                : new Widget.Measurement(
                        WidgetLines.clampWidth(overhead + measured.least()),
                        WidgetLines.clampWidth(overhead + measured.most()));
        return new Widget.Measurement(
                body.min(),
                Math.max(body.max(), Paragraph.shown(content.title(), ansi).width()));
    }

    public List<StyledText> render(int width) {
        List<StyledText> lines = new ArrayList<>();
        if (!content.title().isEmpty()) {
            lines.addAll(WidgetLines.lines(new Paragraph(content.title().styled(heading)), ansi, width));
        }
        Widget placeholder = placeholder();
        if (placeholder != null) {
            lines.addAll(WidgetLines.lines(placeholder, ansi, width));
        } else if (!columns.isEmpty()) {
            int[] widths = measured.fitInto(width - borders.overhead(columns.size()));
            if (widths == null) {
                addRowsAsLists(lines, width);
            } else {
                addGrid(lines, widths);
            }
        }
        return lines;
    }

    private @Nullable Widget placeholder() {
        return content.rows().isEmpty() ? content.whenEmpty() : null;
    }

    private void addGrid(List<StyledText> lines, int[] widths) {
        StyledText middle = borders.isVisible() ? borders.edge(BorderRenderer.MIDDLE, widths) : null;
        if (borders.isVisible()) {
            lines.add(borders.edge(BorderRenderer.TOP, widths));
        }
        if (!header.isEmpty()) {
            addRow(lines, header, widths, column -> Style.NONE);
        }
        for (int i = 0; i < content.rows().size(); i++) {
            if (i == 0 ? middle != null && !header.isEmpty() : content.rowSeparators()) {
                lines.add(Objects.requireNonNullElse(middle, StyledText.EMPTY));
            }
            addRow(lines, content.rows().get(i), widths, styles::get);
        }
        if (!content.footer().isEmpty()) {
            if (middle != null) {
                lines.add(middle);
            }
            addRow(lines, content.footer(), widths, column -> heading);
        }
        if (borders.isVisible()) {
            lines.add(borders.edge(BorderRenderer.BOTTOM, widths));
        }
    }

    private void addRow(List<StyledText> lines, List<Widget> row, int[] widths, IntFunction<Style> styleOf) {
        List<List<StyledText>> cells = new ArrayList<>(widths.length);
        int height = 0;
        for (int i = 0; i < widths.length; i++) {
            Widget cell = i < row.size() ? row.get(i) : BLANK;
            cells.add(
                    mayCut && columns.get(i).overflow() == ColumnSpec.Overflow.CUT && cell instanceof Paragraph text
                            ? WidgetLines.cut(text.unwrapped(ansi), ansi, widths[i])
                            : WidgetLines.lines(cell, ansi, widths[i]));
            height = Math.max(height, cells.get(i).size());
        }
        for (int line = 0; line < height; line++) {
            List<StyledText> parts = new ArrayList<>(widths.length);
            for (int i = 0; i < widths.length; i++) {
                StyledText part = line < cells.get(i).size() ? cells.get(i).get(line) : StyledText.EMPTY;
                part = styleOf.apply(i).isNone() ? part : part.styled(styleOf.apply(i));
                Align align = Objects.requireNonNull(columns.get(i).align());
                boolean nothingFollows = !borders.isVisible() && i == widths.length - 1 && align == Align.LEFT;
                parts.add(nothingFollows ? part : part.pad(widths[i], align));
            }
            lines.add(borders.row(parts));
        }
    }

    private void addRowsAsLists(List<StyledText> lines, int width) {
        List<List<Widget>> rows = new ArrayList<>(
                content.rows().isEmpty() ? List.of(Collections.nCopies(columns.size(), BLANK)) : content.rows());
        if (!content.footer().isEmpty()) {
            rows.add(content.footer());
        }
        for (List<Widget> row : rows) {
            List<KeyValueLayout.Entry> list = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                list.add(new KeyValueLayout.Entry(
                        Paragraph.styled(columns.get(i).header()),
                        row.get(i) instanceof Paragraph text
                                ? new Paragraph(text.text().styled(styles.get(i)))
                                : row.get(i)));
            }
            if (!lines.isEmpty()) {
                lines.add(StyledText.EMPTY);
            }
            lines.addAll(new KeyValueLayout(list).render(ansi, width));
        }
    }
}
