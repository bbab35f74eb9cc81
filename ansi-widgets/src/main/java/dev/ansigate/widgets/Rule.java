package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.BorderRenderer;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.List;

/**
 * A line across the terminal, or 80 cells long where there is none. Immutable.
 *
 * <pre>{@code
 * console.println(Rule.of("Results"));
 * }</pre>
 */
public final class Rule implements Widget {

    private static final int AROUND_TITLE = 6;

    private final StyledText title;

    private Rule(StyledText title) {
        this.title = title;
    }

    /** Creates a line without a title. */
    public static Rule of() {
        return of("");
    }

    /** Creates a line with a title near its start: a string or a {@link StyledText}. */
    public static Rule of(Object title) {
        return new Rule(Paragraph.styled(title));
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return new Measurement(
                1,
                Math.max(
                        TerminalSize.CUSTOMARY.columns(),
                        Paragraph.oneLine(title, ansi).width() + AROUND_TITLE));
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        BorderRenderer borders = Border.SQUARE.renderer(ansi);
        if (title.isEmpty() || width <= AROUND_TITLE) {
            return List.of(StyledText.of(borders.stroke(width), borders.style()));
        }
        StyledText heading = WidgetLines.cut(
                Paragraph.oneLine(title, ansi).styled(ansi.theme().parse("heading")), ansi, width - AROUND_TITLE);
        return List.of(StyledText.builder()
                .append(borders.stroke(2) + " ", borders.style())
                .append(heading)
                .append(" " + borders.stroke(width - heading.width() - 4), borders.style())
                .build());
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
