package dev.ansigate.test;

import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Attribute;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.Span;
import java.util.List;
import java.util.Locale;

/** Draws rows as SVG. Each piece of text is pinned to its cells, so columns line up in any font. */
final class SvgExport {

    private static final int CELL_WIDTH = 9;
    private static final int CELL_HEIGHT = 17;
    private static final int BASELINE = 13;
    private static final int MARGIN = 14;

    private final StringBuilder svg = new StringBuilder();

    private SvgExport() {}

    static String of(List<Row> rows, int columns, String title, Backdrop backdrop) {
        SvgExport export = new SvgExport();
        int width = columns * CELL_WIDTH + 2 * MARGIN;
        int height = rows.size() * CELL_HEIGHT + 2 * MARGIN;
        export.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\""
                        + " font-family=\"%s\" font-size=\"15\" xml:space=\"preserve\">",
                width, height, CssStyle.FONTS);
        export.add("<title>%s</title>", CssStyle.escape(title));
        export.add("<rect width=\"100%%\" height=\"100%%\" rx=\"6\" fill=\"%s\"/>", CssStyle.pageColor(backdrop));
        for (int row = 0; row < rows.size(); row++) {
            int x = MARGIN;
            for (Span span : rows.get(row).styledText().spans()) {
                x = export.draw(span.text(), new CssStyle(span.style(), backdrop), x, MARGIN + row * CELL_HEIGHT);
            }
        }
        return export.svg + "</svg>\n";
    }

    /** Returns where the next span starts. */
    private int draw(String text, CssStyle css, int left, int top) {
        if (css.hasBackground()) {
            add(
                    "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>",
                    left, top, AnsiText.width(text) * CELL_WIDTH, CELL_HEIGHT, css.background());
        }
        int x = left;
        int start = 0;
        while (start < text.length()) {
            int end = Graphemes.clusterEnd(text, start);
            while (end < text.length() && sharesAFont(text.charAt(end - 1), text.charAt(end))) {
                end = Graphemes.clusterEnd(text, end);
            }
            String piece = text.substring(start, end);
            int width = AnsiText.width(piece) * CELL_WIDTH;
            if (!piece.isBlank() || css.style().has(Attribute.UNDERLINE)) {
                add(
                        "%s",
                        css.wrapInLink("<text x=\"" + x + "\" y=\"" + (top + BASELINE) + "\" textLength=\"" + width
                                + "\" style=\"white-space:pre;fill:" + css.foreground() + css.font() + "\">"
                                + CssStyle.escape(piece) + "</text>"));
            }
            x += width;
            start = end;
        }
        return x;
    }

    /** ASCII, or a rule of one repeated character. Anything else may come from a font of another width. */
    private static boolean sharesAFont(char previous, char next) {
        return (previous < 0x80 && next < 0x80) || previous == next;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void add(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
