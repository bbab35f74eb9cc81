package dev.ansigate.test;

import dev.ansigate.style.Style;
import dev.ansigate.text.Span;
import java.util.List;

/** Writes rows as one {@code pre} element with inline styles. */
final class HtmlExport {

    private HtmlExport() {}

    static String of(List<Row> rows, Backdrop backdrop) {
        StringBuilder html = new StringBuilder("<pre style=\"padding:1em;font-family:" + CssStyle.FONTS + ";background:"
                + CssStyle.pageColor(backdrop) + ";color:" + new CssStyle(Style.NONE, backdrop).foreground() + "\">\n");
        for (Row row : rows) {
            for (Span span : row.styledText().spans()) {
                CssStyle css = new CssStyle(span.style(), backdrop);
                String text = CssStyle.escape(span.text());
                String background = css.hasBackground() ? ";background:" + css.background() : "";
                html.append(
                        span.style().isNone()
                                ? text
                                : css.wrapInLink("<span style=\"color:" + css.foreground() + background + css.font()
                                        + "\">" + text + "</span>"));
            }
            html.append('\n');
        }
        return html + "</pre>\n";
    }
}
