package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label and its children, joined by guide lines. Immutable.
 *
 * <pre>{@code
 * console.println(Tree.of("src", Tree.of("main", "App.java"), "README.md"));
 * }</pre>
 */
public final class Tree implements Widget {

    private static final int INDENT = 4;
    private static final int NARROWEST_LABEL = 6;

    /** A node that is yet to be drawn, with the guides before its first line and before the others. */
    private record Pending(Tree node, String first, String rest) {}

    private record Nested(Tree node, long indent) {}

    private final Widget label;
    private final List<Tree> children;

    private Tree(Widget label, List<Tree> children) {
        this.label = label;
        this.children = children;
    }

    /**
     * Creates a node. The label is any {@linkplain Text#of content}; each child is a tree, or the content of a leaf.
     */
    public static Tree of(@Nullable Object label, @Nullable Object... children) {
        return of(label, Arrays.asList(children));
    }

    /** As {@link #of(Object, Object...)}. The list is copied. */
    public static Tree of(@Nullable Object label, List<?> children) {
        return new Tree(
                Text.of(label),
                children.stream()
                        .map(child -> child instanceof Tree tree ? tree : new Tree(Text.of(child), List.of()))
                        .toList());
    }

    @Override
    public Measurement measure(Ansi ansi) {
        int min = 0;
        int max = 0;
        Deque<Nested> pending = new ArrayDeque<>(List.of(new Nested(this, 0)));
        while (!pending.isEmpty()) {
            Nested next = pending.pop();
            Measurement own = next.node().label.measure(ansi);
            min = Math.max(min, WidgetLines.clampWidth(next.indent() + own.min()));
            max = Math.max(
                    max,
                    WidgetLines.clampWidth(
                            next.indent() + Math.max(next.indent() == 0 ? 0 : NARROWEST_LABEL, own.max())));
            next.node().children.forEach(child -> pending.push(new Nested(child, next.indent() + INDENT)));
        }
        return new Measurement(min, max);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        String guides = WidgetLines.glyphs(ansi, "├── └── │   ", "|-- `-- |   ");
        Style style = ansi.theme().parse("border");
        List<StyledText> lines = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(this, "", "")));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            WidgetLines.addPrefixed(
                    lines,
                    StyledText.of(next.first(), style),
                    StyledText.of(next.rest(), style),
                    WidgetLines.lines(
                            next.node().label, ansi, width - next.rest().length()));
            // Where there is no room for another level, the children stand below their parent.
            boolean indents = width - next.rest().length() - INDENT >= NARROWEST_LABEL;
            List<Tree> below = next.node().children;
            for (int i = below.size() - 1; i >= 0; i--) {
                boolean last = i == below.size() - 1;
                String branch =
                        !indents ? "" : last ? guides.substring(INDENT, 2 * INDENT) : guides.substring(0, INDENT);
                String trunk = !indents ? "" : last ? " ".repeat(INDENT) : guides.substring(2 * INDENT);
                pending.push(new Pending(below.get(i), next.rest() + branch, next.rest() + trunk));
            }
        }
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
