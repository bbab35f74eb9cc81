package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.StackLayout;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several widgets, one below the other, where one is expected. Immutable.
 *
 * <pre>{@code
 * console.println(Panel.of(VerticalStack.of("Nodes", Table.of(nodes), Rule.of())));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class VerticalStack implements Widget {
    private final StackLayout parts;

    private VerticalStack(StackLayout parts) {
        this.parts = parts;
    }

    /** Stacks the parts, each of which may be any {@linkplain Text#of content}. */
    public static VerticalStack of(@Nullable Object... parts) {
        return of(Arrays.asList(parts));
    }

    /** Stacks the parts, each of which may be any {@linkplain Text#of content}. The list is copied. */
    public static VerticalStack of(List<?> parts) {
        return new VerticalStack(StackLayout.of(parts));
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return parts.measure(ansi);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return parts.render(ansi, width);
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
