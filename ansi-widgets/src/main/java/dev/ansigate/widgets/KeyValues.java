package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.KeyValueLayout;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import dev.ansigate.widgets.internal.table.PropertyReader;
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

    private final KeyValueLayout list;

    private KeyValues(List<KeyValueLayout.Entry> entries) {
        this.list = new KeyValueLayout(entries);
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The entries of a map, the components of a record, or the properties of a JavaBean.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static KeyValues of(Object recordOrMap) {
        Builder builder = builder();
        PropertyReader properties = PropertyReader.of(recordOrMap);
        properties.names().forEach(name -> builder.add(name, properties.get(name)));
        return builder.build();
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return list.measure(ansi);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return list.render(ansi, width);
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

    /** Builds a list of keys and values. Not thread-safe. */
    public static final class Builder {

        private final List<KeyValueLayout.Entry> entries = new ArrayList<>();

        private Builder() {}

        /** Adds a key and its value, which may be any {@linkplain Text#of content}. */
        public Builder add(String key, @Nullable Object value) {
            entries.add(new KeyValueLayout.Entry(Paragraph.styled(key), Text.of(value)));
            return this;
        }

        public KeyValues build() {
            return new KeyValues(List.copyOf(entries));
        }
    }
}
