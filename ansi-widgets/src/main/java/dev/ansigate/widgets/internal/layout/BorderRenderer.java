package dev.ansigate.widgets.internal.layout;

import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.StringJoiner;

/**
 * Draws the border of a table or panel. The glyphs are the horizontal and the vertical stroke, then the left corner,
 * joint and right corner of the top, middle and bottom edge. Without glyphs there is no border.
 */
public record BorderRenderer(String glyphs, Style style) {

    public static final int TOP = 2;
    public static final int MIDDLE = 5;
    public static final int BOTTOM = 8;

    public boolean isVisible() {
        return !glyphs.isEmpty();
    }

    /** The cells that the border and the padding take in a row of that many columns. */
    public int overhead(int columns) {
        return isVisible() ? 3 * columns + 1 : 2 * Math.max(0, columns - 1);
    }

    public String stroke(int length) {
        return glyphs.substring(0, 1).repeat(length);
    }

    public StyledText edge(int edge, int[] widths) {
        StringJoiner line = new StringJoiner(glyph(edge + 1), glyph(edge), glyph(edge + 2));
        for (int width : widths) {
            line.add(stroke(width + 2));
        }
        return StyledText.of(line.toString(), style);
    }

    /** A top edge around one column, with a title that is no wider than that column less 2. */
    public StyledText titledEdge(StyledText title, int width) {
        return StyledText.builder()
                .append(glyph(TOP) + stroke(1) + " ", style)
                .append(title)
                .append(" " + stroke(width - title.width() - 1) + glyph(TOP + 2), style)
                .build();
    }

    /** The cells are already padded. */
    public StyledText row(List<StyledText> cells) {
        StyledText.Builder line = StyledText.builder();
        for (int i = 0; i < cells.size(); i++) {
            if (isVisible()) {
                line.append(glyph(1), style).append(" ").append(cells.get(i)).append(" ");
            } else {
                line.append(i == 0 ? "" : "  ").append(cells.get(i));
            }
        }
        return (isVisible() ? line.append(glyph(1), style) : line).build();
    }

    private String glyph(int index) {
        return glyphs.substring(index, index + 1);
    }
}
