package dev.ansigate.widgets.internal.layout;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lays widgets out one below the other, for {@code VerticalStack} and for a collection of widgets. */
public record StackLayout(List<Widget> parts) implements Widget {
    public static StackLayout of(Collection<?> contents) {
        return new StackLayout(contents.stream().map(Paragraph::of).toList());
    }

    @Override
    public Measurement measure(Ansi ansi) {
        int min = 0;
        int max = 0;
        for (Widget part : parts) {
            Measurement own = part.measure(ansi);
            min = Math.max(min, own.min());
            max = Math.max(max, own.max());
        }
        return new Measurement(min, max);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        List<StyledText> lines = new ArrayList<>();
        parts.forEach(part -> lines.addAll(WidgetLines.linesOrNone(part, ansi, width)));
        return lines;
    }
}
