package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.BorderRenderer;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box that fits its content. Immutable.
 *
 * <pre>{@code
 * console.println(Panel.of("The disk is 95% full.").title("Warning").borderStyle("warn"));
 * }</pre>
 */
public final class Panel implements Widget {

    private final Widget content;
    private final StyledText title;
    private final Border border;
    private final String borderStyle;

    private Panel(Widget content, StyledText title, Border border, String borderStyle) {
        this.content = content;
        this.title = title;
        this.border = border;
        this.borderStyle = borderStyle;
    }

    /** A panel around any {@linkplain Text#of content}. */
    public static Panel of(@Nullable Object content) {
        return new Panel(Text.of(content), StyledText.EMPTY, Border.ROUNDED, "border");
    }

    /** A copy with a title in the top edge: a string or a {@link StyledText}. */
    public Panel title(Object text) {
        return new Panel(content, Paragraph.styled(text), border, borderStyle);
    }

    /** A copy with other border lines than the default, {@link Border#ROUNDED}. */
    public Panel border(Border value) {
        return new Panel(content, title, value, borderStyle);
    }

    /**
     * A copy whose border has a style, such as {@code bold red} or a role. The words are parsed with the console's
     * theme when the panel is drawn.
     */
    public Panel borderStyle(String words) {
        return new Panel(content, title, border, words);
    }

    @Override
    public Measurement measure(Ansi ansi) {
        Measurement inner = content.measure(ansi);
        int titleWidth = title.isEmpty() ? 1 : Paragraph.oneLine(title, ansi).width() + 2;
        return WidgetLines.widened(
                new Measurement(inner.min(), Math.max(inner.max(), titleWidth)),
                border.renderer(ansi).overhead(1));
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        BorderRenderer borders =
                new BorderRenderer(border.renderer(ansi).glyphs(), ansi.theme().parse(borderStyle));
        StyledText heading = Paragraph.oneLine(title, ansi).styled(ansi.theme().parse("heading"));
        int inner = Math.min(width, measure(ansi).max()) - borders.overhead(1);
        List<StyledText> lines = new ArrayList<>();
        if (!borders.isVisible() || inner < (title.isEmpty() ? 1 : 3)) {
            lines.addAll(title.isEmpty() ? List.of() : WidgetLines.lines(Text.of(heading), ansi, width));
            lines.addAll(WidgetLines.lines(content, ansi, width));
            return lines;
        }
        int[] widths = {inner};
        lines.add(
                title.isEmpty()
                        ? borders.edge(BorderRenderer.TOP, widths)
                        : borders.titledEdge(WidgetLines.cut(heading, ansi, inner - 2), inner));
        for (StyledText line : WidgetLines.lines(content, ansi, inner)) {
            lines.add(borders.row(List.of(line.pad(inner, Align.LEFT))));
        }
        lines.add(borders.edge(BorderRenderer.BOTTOM, widths));
        return lines;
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
}
