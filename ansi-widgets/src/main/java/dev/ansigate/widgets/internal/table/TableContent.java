package dev.ansigate.widgets.internal.table;

import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a table shows. A row may be shorter than the columns.
 *
 * @param solidWidths for each column, the cells of its widest number, date or id
 */
public record TableContent(
        List<ColumnSpec> columns,
        List<Integer> solidWidths,
        List<List<Widget>> rows,
        List<Widget> footer,
        StyledText title,
        @Nullable Widget whenEmpty,
        boolean rowSeparators) {}
