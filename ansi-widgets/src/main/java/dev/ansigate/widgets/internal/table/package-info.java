/** Reads a table's rows, and lays its columns out. */
@NullMarked
package dev.ansigate.widgets.internal.table;

import org.jspecify.annotations.NullMarked;
