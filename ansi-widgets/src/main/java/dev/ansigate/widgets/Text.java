package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text that wraps to the width it is given.
 *
 * <pre>{@code
 * console.println(Text.of(longDescription));
 * }</pre>
 */
public final class Text implements Widget {
    private final Paragraph paragraph;

    private Text(Paragraph paragraph) {
        this.paragraph = paragraph;
    }

    /**
     * Any content as a widget. A widget is itself, a collection of widgets is a {@link VerticalStack}, a {@link
     * StyledText} keeps its styles, and null is empty. Anything else is data: its string is never markup, its SGR
     * sequences are kept, and its other controls are escaped. Numbers have no exponent, and durations, instants and
     * arrays are written as people read them.
     */
    public static Widget of(@Nullable Object content) {
        Widget widget = Paragraph.of(content);
        return widget instanceof Paragraph paragraph ? new Text(paragraph) : widget;
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return paragraph.measure(ansi);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return paragraph.render(ansi, width);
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

    /** The content as a widget, with a {@code Text} as its paragraph, which a table can cut instead of wrapping it. */
    static Widget cell(@Nullable Object content) {
        return content instanceof Text text ? text.paragraph : Paragraph.of(content);
    }
}
