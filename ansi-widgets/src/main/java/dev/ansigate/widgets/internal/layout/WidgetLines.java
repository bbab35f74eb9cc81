package dev.ansigate.widgets.internal.layout;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Renders child widgets to lines, and cuts, indents and folds lines to fit a width. */
public final class WidgetLines {

    private WidgetLines() {}

    /** A widget's lines, held to its contract: at least one, none with a line break, and none too wide. */
    public static List<StyledText> lines(Widget widget, Ansi ansi, int width) {
        List<StyledText> lines = linesOrNone(widget, ansi, width);
        return lines.isEmpty() ? List.of(StyledText.EMPTY) : lines;
    }

    static List<StyledText> linesOrNone(Widget widget, Ansi ansi, int width) {
        List<StyledText> lines = new ArrayList<>();
        for (StyledText line : widget.render(ansi, width)) {
            lines.addAll(Paragraph.shown(line, ansi).lines());
        }
        return cut(lines, ansi, width);
    }

    public static List<StyledText> cut(List<StyledText> lines, Ansi ansi, int width) {
        List<StyledText> cut = new ArrayList<>(lines.size());
        for (StyledText line : lines) {
            cut.add(cut(line, ansi, width));
        }
        return cut;
    }

    public static StyledText cut(StyledText line, Ansi ansi, int width) {
        return line.width() <= width ? line : line.truncate(width, glyphs(ansi, "…", "..."));
    }

    /** A widget may measure {@code Integer.MAX_VALUE}, so widths are added as longs and then clamped. */
    public static int clampWidth(long cells) {
        return (int) Math.min(cells, Integer.MAX_VALUE);
    }

    public static Widget.Measurement widened(Widget.Measurement inner, long cells) {
        return new Widget.Measurement(clampWidth(inner.min() + cells), clampWidth(inner.max() + cells));
    }

    /** The fancy characters if the stream's charset has them all, else the plain ones. */
    public static String glyphs(Ansi ansi, String fancy, String ascii) {
        return Graphemes.orAscii(ansi.capabilities().charset(), fancy, ascii);
    }

    /** Puts one prefix before the first line and another before the rest. */
    public static void addPrefixed(List<StyledText> out, StyledText first, StyledText rest, List<StyledText> lines) {
        for (int i = 0; i < lines.size(); i++) {
            out.add(StyledText.builder()
                    .append(i == 0 ? first : rest)
                    .append(lines.get(i))
                    .build());
        }
    }

    /** For code and the like: breaks each line that is too wide at the edge, and goes on a little right of its start. */
    public static List<StyledText> foldIndented(StyledText text, Ansi ansi, int width) {
        List<StyledText> rows = new ArrayList<>();
        for (StyledText line : Paragraph.shown(text, ansi).lines()) {
            int hang = Math.min(
                    width / 2, line.text().length() - line.text().stripLeading().length() + 2);
            StyledText.Builder row = StyledText.builder();
            int column = 0;
            for (Span span : line.spans()) {
                int start = 0;
                while (start < span.text().length()) {
                    int end = Graphemes.clusterEnd(span.text(), start);
                    int cells = Graphemes.clusterWidth(span.text(), start, end);
                    if (column + cells > width && column > hang) {
                        rows.add(row.build());
                        row = StyledText.builder().append(" ".repeat(hang));
                        column = hang;
                    }
                    row.append(span.text().substring(start, end), span.style());
                    column += cells;
                    start = end;
                }
            }
            rows.add(row.build());
        }
        return cut(rows, ansi, width);
    }

    /** What a widget prints into a pipe, for its {@code toString}. */
    public static String plainText(Widget widget) {
        return Ansi.of(Capabilities.plain()).render(widget);
    }
}
