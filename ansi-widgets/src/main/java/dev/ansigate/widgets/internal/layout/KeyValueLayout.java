package dev.ansigate.widgets.internal.layout;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays keys out beside their values, or above them where space is short. It serves {@code KeyValues}, and tables that
 * are too wide for a grid.
 */
public record KeyValueLayout(List<Entry> entries) implements Widget {

    private static final int GAP = 2;
    private static final int NARROWEST_VALUE = 8;

    public record Entry(StyledText key, Widget value) {}

    @Override
    public Measurement measure(Ansi ansi) {
        Measurement values = new StackLayout(entries.stream().map(Entry::value).toList()).measure(ansi);
        return WidgetLines.widened(new Measurement(values.min(), Math.max(1, values.max())), indent(ansi));
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        Style keyStyle = ansi.theme().parse("key");
        int indent = indent(ansi);
        boolean beside =
                width - indent >= NARROWEST_VALUE || width >= measure(ansi).max();
        StyledText margin = StyledText.of(" ".repeat(beside ? indent : width > NARROWEST_VALUE ? GAP : 0));
        List<StyledText> lines = new ArrayList<>();
        for (Entry entry : entries) {
            StyledText key = Paragraph.oneLine(entry.key(), ansi).styled(keyStyle);
            if (!beside && !key.isEmpty()) {
                lines.addAll(WidgetLines.lines(Paragraph.of(key), ansi, width));
            }
            WidgetLines.addPrefixed(
                    lines,
                    beside ? key.pad(indent, Align.LEFT) : margin,
                    margin,
                    WidgetLines.lines(entry.value(), ansi, width - margin.width()));
        }
        return lines;
    }

    private int indent(Ansi ansi) {
        int widest = entries.stream()
                .mapToInt(entry -> Paragraph.oneLine(entry.key(), ansi).width())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : widest + GAP;
    }
}
