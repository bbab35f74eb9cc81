package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.table.ColumnSpec;
import dev.ansigate.widgets.internal.table.Fields;
import dev.ansigate.widgets.internal.table.TableLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns that fit the terminal. If even narrow columns do not fit, each row becomes a list of headers and
 * values. Immutable.
 *
 * <pre>{@code
 * console.println(Table.builder().columns("File", "Size").row("a.txt", 120).row("b.txt", 7).build());
 * console.println(Table.of(listOfRecords));
 * }</pre>
 */
public final class Table implements Widget {

    private final List<ColumnSpec> columns;
    private final List<List<Widget>> rows;
    private final boolean hasHeader;
    private final Border border;

    private Table(List<ColumnSpec> columns, List<List<Widget>> rows, boolean hasHeader, Border border) {
        this.columns = columns;
        this.rows = rows;
        this.hasHeader = hasHeader;
        this.border = border;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A table of records or maps, with a column for each component or key. */
    public static Table of(Iterable<?> recordsOrMaps) {
        return builder().rows(recordsOrMaps).build();
    }

    @Override
    public Measurement measure(Ansi ansi) {
        return layout(ansi).measure();
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return columns.isEmpty() ? List.of() : layout(ansi).render(width);
    }

    private TableLayout layout(Ansi ansi) {
        return new TableLayout(ansi, columns, rows, hasHeader, border.frame(ansi));
    }

    /** Gathers a table. Name the columns before adding records or maps. Not thread-safe. */
    public static final class Builder {

        private final List<Column> columns = new ArrayList<>();
        private final List<List<Widget>> rows = new ArrayList<>();
        private final BitSet holdsText = new BitSet();
        private boolean columnsNamed;
        private Border border = Border.ROUNDED;

        private Builder() {}

        /** Adds a column on the right. */
        public Builder column(Column column) {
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

        public Builder border(Border value) {
            border = value;
            return this;
        }

        /** Adds a row of {@linkplain Text#of content}. A short row is filled up, and a long one adds columns. */
        public Builder row(@Nullable Object... cells) {
            List<Widget> row = new ArrayList<>(cells.length);
            for (Object cell : cells) {
                if (cell != null && !(cell instanceof Number)) {
                    holdsText.set(row.size());
                }
                row.add(Text.cell(cell));
            }
            rows.add(row);
            return this;
        }

        /**
         * Adds a row for each record or map. If no columns were named, each component or key gets one.
         *
         * @throws IllegalArgumentException for anything else, or a record that lacks a named column
         */
        public Builder rows(Iterable<?> recordsOrMaps) {
            for (Object item : recordsOrMaps) {
                Map<String, @Nullable Object> fields = Fields.of(item);
                if (!columnsNamed) {
                    Set<String> known =
                            columns.stream().map(column -> column.key).collect(Collectors.toSet());
                    fields.keySet().stream()
                            .filter(key -> !known.contains(key))
                            .forEach(key -> columns.add(Column.of(key)));
                }
                @Nullable Object[] cells = new Object[columns.size()];
                for (int i = 0; i < cells.length; i++) {
                    String key = columns.get(i).key;
                    cells[i] = columnsNamed ? Fields.find(fields, key, item) : fields.get(key);
                }
                row(cells);
            }
            return this;
        }

        /** The table so far. The builder can be used further. */
        public Table build() {
            int count = Math.max(
                    columns.size(), rows.stream().mapToInt(List::size).max().orElse(0));
            List<ColumnSpec> all = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Column column = i < columns.size() ? columns.get(i) : Column.of("");
                Align align = column.align != null
                        ? column.align
                        : holdsText.get(i) || rows.isEmpty() ? Align.LEFT : Align.RIGHT;
                all.add(new ColumnSpec(column.header, align, column.minWidth, column.maxWidth, column.ellipsis));
            }
            return new Table(
                    all,
                    List.copyOf(rows),
                    all.stream().anyMatch(column -> !column.header().isEmpty()),
                    border);
        }
    }
}
