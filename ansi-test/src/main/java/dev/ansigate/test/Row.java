package dev.ansigate.test;

import dev.ansigate.test.internal.RowText;
import dev.ansigate.text.StyledText;

/** One row of the screen or the scrollback, as it was when it was asked for. */
public final class Row {

    private final StyledText content;
    private final boolean wrapped;

    Row(RowText row) {
        this.content = row.content();
        this.wrapped = row.wrapped();
    }

    /** The text without the spaces at its end. */
    public String text() {
        String text = content.text();
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    /** The text with its styles, up to the last cell that is not blank. */
    public StyledText styledText() {
        return content;
    }

    /** Whether the text ran over the right edge into the next row. */
    public boolean isWrapped() {
        return wrapped;
    }

    @Override
    public String toString() {
        return text();
    }
}
