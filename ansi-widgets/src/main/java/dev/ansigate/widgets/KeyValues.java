package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys beside their values; where that leaves the values too little room, above them. Immutable.
 *
 * <pre>{@code
 * console.println(KeyValues.builder().add("Port", 8080).add("Profile", "dev").build());
 * }</pre>
 */
public final class KeyValues implements Widget {

    private static final int GAP = 2;
    private static final int NARROWEST_VALUE = 8;

    private record Entry(StyledText key, Widget value) {}

    private final List<Entry> entries;

    private KeyValues(List<Entry> entries) {
        this.entries = entries;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The entries of a map, or the components of a record.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static KeyValues of(Object recordOrMap) {
        Builder builder = builder();
        Fields.of(recordOrMap).forEach(builder::add);
        return builder.build();
    }

    @Override
    public Measurement measure(Ansi ansi) {
        int min = 0;
        int max = 1;
        for (Entry entry : entries) {
            Measurement value = entry.value().measure(ansi);
            min = Math.max(min, value.min());
            max = Math.max(max, value.max());
        }
        return Layout.widened(new Measurement(min, max), indent(ansi));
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
            StyledText key = Text.oneLine(entry.key(), ansi).styled(keyStyle);
            if (!beside && !key.isEmpty()) {
                lines.addAll(Layout.lines(Text.of(key), ansi, width));
            }
            Layout.addPrefixed(
                    lines,
                    beside ? key.pad(indent, Align.LEFT) : margin,
                    margin,
                    Layout.lines(entry.value(), ansi, width - margin.width()));
        }
        return lines;
    }

    private int indent(Ansi ansi) {
        int widest = entries.stream()
                .mapToInt(entry -> Text.oneLine(entry.key(), ansi).width())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : widest + GAP;
    }

    /** Gathers a list. Not thread-safe. */
    public static final class Builder {

        private final List<Entry> entries = new ArrayList<>();

        private Builder() {}

        /** The value is any {@linkplain Text#of content}. */
        public Builder add(String key, @Nullable Object value) {
            entries.add(new Entry(Text.styled(key), Text.of(value)));
            return this;
        }

        public KeyValues build() {
            return new KeyValues(List.copyOf(entries));
        }
    }
}
