package dev.ansigate.widgets;

import dev.ansigate.text.Align;
import dev.ansigate.widgets.internal.table.ColumnSpec;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a table shows one column. Immutable.
 *
 * <pre>{@code
 * Column.of("Size").key("bytes").format(ByteSize::format).style("muted")
 * }</pre>
 */
public final class Column {
    final ColumnSpec spec;
    final String key;
    final @Nullable Function<Object, ?> formatter;

    private Column(ColumnSpec spec, String key, @Nullable Function<Object, ?> formatter) {
        this.spec = spec;
        this.key = key;
        this.formatter = formatter;
    }

    /** A column that wraps, and aligns right if it holds only numbers and left otherwise. */
    public static Column of(String header) {
        return new Column(ColumnSpec.of(header), header, null);
    }

    /**
     * The component, property, map key or SQL column that fills the column. By default it is the header. Letter case,
     * spaces, {@code -} and {@code _} make no difference.
     */
    public Column key(String name) {
        return new Column(spec, name, formatter);
    }

    /** Sets the alignment of the cells and of the header. */
    public Column align(Align value) {
        return with(spec.aligned(value));
    }

    /** Sets the minimum width, which holds as long as the terminal has room for it. */
    public Column minWidth(int cells) {
        return with(spec.between(cells, spec.maxWidth()));
    }

    /**
     * Sets the maximum width. Longer text wraps, or is cut with {@link #ellipsis()}.
     *
     * @throws IllegalArgumentException if it is less than 1, or less than the minimum width
     */
    public Column maxWidth(int cells) {
        return with(spec.between(spec.minWidth(), cells));
    }

    /** Cuts long text instead of wrapping it. Where there is no terminal, nothing is cut. */
    public Column ellipsis() {
        return with(spec.overflowing(ColumnSpec.Overflow.CUT));
    }

    /**
     * Keeps each line whole, even beyond the maximum width. If the table then does not fit, each row is shown as a list
     * of headers and values.
     *
     * @since 0.2.0
     */
    public Column noWrap() {
        return with(spec.overflowing(ColumnSpec.Overflow.NEVER));
    }

    /**
     * Turns each value into any {@linkplain Text#of content}, when its row is added. It is not called for null or for
     * the footer. A column of numbers stays aligned to the right.
     *
     * @since 0.2.0
     */
    @SuppressWarnings("unchecked") // A value of another type gets an error that names the column.
    public <T> Column format(Function<T, ?> formatter) {
        return new Column(spec, key, (Function<Object, ?>) Objects.requireNonNull(formatter, "formatter"));
    }

    /**
     * Sets the style of the cells, such as {@code bold red} or a role of the console's theme. A cell's own styles win.
     *
     * @since 0.2.0
     */
    public Column style(String words) {
        return with(spec.styled(words, spec.headerStyle()));
    }

    /**
     * Sets the style of the header, instead of the theme's role {@code heading}.
     *
     * @since 0.2.0
     */
    public Column headerStyle(String words) {
        return with(spec.styled(spec.style(), words));
    }

    private Column with(ColumnSpec changed) {
        return new Column(changed, key, formatter);
    }
}
