package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.List;

/**
 * A JSON text, indented and coloured as in the logs. What is not valid JSON is shown as it is. Immutable.
 *
 * <pre>{@code
 * console.println(JsonView.of(response.body()));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class JsonView implements Widget {
    private final String text;
    private final boolean valid;

    private JsonView(String text, boolean valid) {
        this.text = text;
        this.valid = valid;
    }

    /** Creates a view of the text. Names, numbers and strings stay as they were written, in their order. */
    public static JsonView of(String json) {
        String indented = Highlighter.indentJson(json);
        // A JSON string may hold raw DEL, C1 and bidi controls. Escaped, they are still valid JSON.
        return indented == null
                ? new JsonView(json, /* valid= */ false)
                : new JsonView(StyledText.of(indented).text(), /* valid= */ true);
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return paragraph(ansi).measure(ansi);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return WidgetLines.foldIndented(paragraph(ansi).text(), ansi, width);
    }

    /**
     * The widget as plain text.
     *
     * @since 0.3.0
     */
    @Override
    public String toString() {
        return WidgetLines.plainText(this);
    }

    private Paragraph paragraph(Ansi ansi) {
        if (!valid) {
            return new Paragraph(StyledText.of(text));
        }
        StyledText.Builder styled = StyledText.builder();
        new Highlighter(Style.NONE, ansi.theme()::parse, List.of()).writeJson(text, MarkupWriter.sinkFor(styled));
        return new Paragraph(styled.build());
    }
}
