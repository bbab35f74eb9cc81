package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.style.internal.SpellingSuggestions;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.ValueFormatter;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import dev.ansigate.widgets.internal.table.ColumnSpec;
import dev.ansigate.widgets.internal.table.ColumnStatistics;
import dev.ansigate.widgets.internal.table.PropertyReader;
import dev.ansigate.widgets.internal.table.ResultSetReader;
import dev.ansigate.widgets.internal.table.TableContent;
import dev.ansigate.widgets.internal.table.TableLayout;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns that fit the terminal. Where space is short, text is broken before numbers, dates and ids. If even
 * narrow columns do not fit, each row becomes a list of headers and values. Immutable.
 *
 * <pre>{@code
 * console.println(Table.builder().columns("File", "Size").row("a.txt", 120).row("b.txt", 7).build());
 * console.println(Table.of(listOfRecords));
 * }</pre>
 */
public final class Table implements Widget {
    private final TableContent content;
    private final Border border;

    private Table(TableContent content, Border border) {
        this.content = content;
        this.border = border;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A table of {@linkplain Builder#rows(Iterable) items}, with a column for each component, property or key. */
    public static Table of(Iterable<?> items) {
        return builder().rows(items).build();
    }

    /**
     * A table of the remaining rows of a result set, which is left open.
     *
     * @since 0.2.0
     */
    public static Table of(ResultSet result) throws SQLException {
        return builder().rows(result).build();
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return layout(ansi).measure();
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return layout(ansi).render(width);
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

    private TableLayout layout(Ansi ansi) {
        return new TableLayout(ansi, content, border.renderer(ansi));
    }

    /** Builds a table. Name the columns before adding rows. Not thread-safe. */
    public static final class Builder {
        private static final int MOST_KEYS_SUGGESTED = 1000;

        private final List<Column> columns = new ArrayList<>();
        private final List<List<Widget>> rows = new ArrayList<>();
        private final ColumnStatistics statistics = new ColumnStatistics();
        private final Set<String> mapKeys = new LinkedHashSet<>();
        private final BitSet keyFound = new BitSet();
        private boolean columnsNamed;
        private List<Widget> footer = List.of();
        private StyledText title = StyledText.EMPTY;
        private @Nullable Widget whenEmpty;
        private boolean rowSeparators;
        private Border border = Border.ROUNDED;

        private Builder() {}

        /**
         * Adds a column on the right.
         *
         * @throws IllegalStateException if it has a formatter, and rows have been added without it
         */
        public Builder column(Column column) {
            if (column.formatter != null && !rows.isEmpty()) {
                throw new IllegalStateException(
                        "Column '" + column.spec.header() + "' has a formatter, so add it before the rows");
            }
            columns.add(column);
            columnsNamed = true;
            return this;
        }

        /** Adds a {@linkplain Column#of default column} for each header. */
        public Builder columns(String... headers) {
            for (String header : headers) {
                column(Column.of(header));
            }
            return this;
        }

        /** Sets other border lines than the default, {@link Border#ROUNDED}. */
        public Builder border(Border value) {
            border = value;
            return this;
        }

        /**
         * Sets a title above the table: a string or a {@link StyledText}.
         *
         * @since 0.2.0
         */
        public Builder title(Object text) {
            title = Paragraph.styled(text);
            return this;
        }

        /**
         * A last row in the style of the header, such as for totals. Its cells are not formatted, and leave the
         * alignment alone.
         *
         * @since 0.2.0
         */
        public Builder footer(@Nullable Object... cells) {
            List<Widget> row = new ArrayList<>(cells.length);
            for (int i = 0; i < cells.length; i++) {
                Object value = ValueFormatter.unwrapped(cells[i]);
                row.add(Text.cell(value));
                if (value != null) {
                    statistics.addWidth(i, value, row.get(i));
                }
            }
            footer = row;
            return this;
        }

        /**
         * Draws a line between each two rows.
         *
         * @since 0.2.0
         */
        public Builder rowSeparators() {
            rowSeparators = true;
            return this;
        }

        /**
         * Any {@linkplain Text#of content} to show in the place of a table that has no rows.
         *
         * @since 0.2.0
         */
        public Builder whenEmpty(Object content) {
            whenEmpty = Text.cell(content);
            return this;
        }

        /** Adds a row of {@linkplain Text#of content}. A short row is filled up, and a long one adds columns. */
        public Builder row(@Nullable Object... cells) {
            List<Widget> row = new ArrayList<>(cells.length);
            for (int i = 0; i < cells.length; i++) {
                Object value = ValueFormatter.unwrapped(cells[i]);
                row.add(Text.cell(value == null || i >= columns.size() ? value : formatted(value, columns.get(i))));
                if (value != null) {
                    statistics.addRowCell(i, value, row.get(i));
                }
            }
            rows.add(row);
            return this;
        }

        /**
         * Adds a row for each item. A list or an array fills the columns in order. A record, a map, or an object with
         * getters or public fields fills them by {@linkplain Column#key key}; if none were named, each of its keys gets
         * one.
         *
         * @throws IllegalArgumentException for anything else, or an object other than a map that lacks a named column
         */
        public Builder rows(Iterable<?> items) {
            for (Object item : items) {
                if (item instanceof List || (item != null && item.getClass().isArray())) {
                    row(ValueFormatter.elements(item).toArray());
                } else {
                    row(valuesOf(PropertyReader.of(item)));
                }
            }
            return this;
        }

        /**
         * Adds the remaining rows of a result set, which is left open. Its column labels are the keys.
         *
         * @since 0.2.0
         */
        public Builder rows(ResultSet result) throws SQLException {
            List<String> labels = ResultSetReader.labels(result);
            addColumnsFor(labels);
            while (result.next()) {
                row(valuesOf(PropertyReader.of(ResultSetReader.row(result, labels))));
            }
            return this;
        }

        /**
         * The table so far. The builder can be used further.
         *
         * @throws IllegalArgumentException if a column has a key that none of the maps had
         */
        public Table build() {
            checkKeys();
            int count = Math.max(
                    Math.max(columns.size(), footer.size()),
                    rows.stream().mapToInt(List::size).max().orElse(0));
            List<ColumnSpec> all = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                ColumnSpec column = i < columns.size() ? columns.get(i).spec : ColumnSpec.of("");
                all.add(
                        column.align() != null
                                ? column
                                : column.aligned(statistics.holdsText(i) || rows.isEmpty() ? Align.LEFT : Align.RIGHT));
            }
            return new Table(
                    new TableContent(
                            all,
                            statistics.unbreakableWidths(),
                            List.copyOf(rows),
                            footer,
                            title,
                            whenEmpty,
                            rowSeparators),
                    border);
        }

        private void addColumnsFor(Collection<String> keys) {
            if (!columnsNamed) {
                Set<String> known = columns.stream().map(column -> column.key).collect(Collectors.toSet());
                keys.stream().filter(key -> !known.contains(key)).forEach(key -> columns.add(Column.of(key)));
            }
        }

        private @Nullable Object[] valuesOf(PropertyReader properties) {
            addColumnsFor(properties.names());
            if (columnsNamed && properties.isMap() && mapKeys.size() < MOST_KEYS_SUGGESTED) {
                mapKeys.addAll(properties.names());
            }
            @Nullable Object[] values = new Object[columns.size()];
            for (int i = 0; i < values.length; i++) {
                String name = columnsNamed ? properties.nameFor(columns.get(i).key) : columns.get(i).key;
                if (name != null) {
                    keyFound.set(i);
                    values[i] = properties.get(name);
                }
            }
            return values;
        }

        private void checkKeys() {
            for (int i = 0; i < columns.size() && !mapKeys.isEmpty(); i++) {
                String key = columns.get(i).key;
                if (!keyFound.get(i) && !statistics.holdsValues(i) && !key.isEmpty()) {
                    throw new IllegalArgumentException(Controls.escape("No row has the key '" + key + "'; "
                            + SpellingSuggestions.nearest(key, mapKeys)
                                    .map(nearest -> "did you mean '" + nearest + "'?")
                                    .orElse("the keys are " + mapKeys)));
                }
            }
        }

        private static @Nullable Object formatted(Object value, Column column) {
            try {
                return column.formatter == null ? value : column.formatter.apply(value);
            } catch (RuntimeException e) {
                throw new IllegalArgumentException(
                        "The formatter of column '" + column.spec.header() + "' failed on a "
                                + value.getClass().getName() + ": " + e,
                        e);
            }
        }
    }
}
