package dev.ansigate.test;

import dev.ansigate.style.Style;
import dev.ansigate.text.Span;
import java.util.List;

/** Writes rows as one {@code pre} element with inline styles. */
final class HtmlExport {

    private HtmlExport() {}

    static String of(List<Row> rows, Backdrop backdrop) {
        StringBuilder html = new StringBuilder("<pre style=\"padding:1em;font-family:" + Paint.FONTS + ";background:"
                + Paint.page(backdrop) + ";color:" + new Paint(Style.NONE, backdrop).foreground() + "\">\n");
        for (Row row : rows) {
            for (Span span : row.styledText().spans()) {
                Paint paint = new Paint(span.style(), backdrop);
                String text = Paint.escape(span.text());
                String background = paint.hasBackground() ? ";background:" + paint.background() : "";
                html.append(
                        span.style().isNone()
                                ? text
                                : paint.linked("<span style=\"color:" + paint.foreground() + background + paint.font()
                                        + "\">" + text + "</span>"));
            }
            html.append('\n');
        }
        return html + "</pre>\n";
    }
}
