package dev.ansigate.widgets.internal.table;

import dev.ansigate.Widget;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a table shows. A row may be shorter than the columns.
 *
 * @param unbreakableWidths by column, the width of its widest number, date or id, if it has any
 */
public record TableContent(
        List<ColumnSpec> columns,
        Map<Integer, Integer> unbreakableWidths,
        List<List<Widget>> rows,
        List<Widget> footer,
        StyledText title,
        @Nullable Widget whenEmpty,
        boolean rowSeparators) {}
