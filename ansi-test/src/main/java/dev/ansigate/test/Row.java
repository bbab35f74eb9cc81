package dev.ansigate.test;

import dev.ansigate.test.internal.RowSnapshot;
import dev.ansigate.text.StyledText;

/** One row of the screen or the scrollback, as it was when it was asked for. */
public final class Row {

    private final RowSnapshot row;

    Row(RowSnapshot row) {
        this.row = row;
    }

    /** The text without the spaces at its end. */
    public String text() {
        String text = row.content().text();
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    /** The text with its styles, up to the last cell that is not blank. */
    public StyledText styledText() {
        return row.content();
    }

    /** Whether the text ran over the right edge into the next row. */
    public boolean isWrapped() {
        return row.wrapped();
    }

    @Override
    public String toString() {
        return text();
    }
}
