package dev.ansigate.widgets.internal.table;

import dev.ansigate.text.Align;

/** All that the layout needs to know of a column. */
public record ColumnSpec(String header, Align align, int minWidth, int maxWidth, boolean ellipsis) {}
