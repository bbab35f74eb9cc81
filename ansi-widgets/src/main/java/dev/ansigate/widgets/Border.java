package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.widgets.internal.layout.BorderRenderer;
import dev.ansigate.widgets.internal.layout.WidgetLines;

/**
 * The lines around a table or panel. A border that the console's charset cannot encode turns into {@link #SQUARE}, which
 * the code pages of Windows consoles have, or else into {@link #ASCII}.
 */
public enum Border {
    ROUNDED("─│╭┬╮├┼┤╰┴╯"),
    SQUARE("─│┌┬┐├┼┤└┴┘"),
    HEAVY("━┃┏┳┓┣╋┫┗┻┛"),
    DOUBLE("═║╔╦╗╠╬╣╚╩╝"),
    ASCII("-|+++++++++"),
    /** No lines, and two spaces between columns. */
    NONE("");

    private final String glyphs;

    Border(String glyphs) {
        this.glyphs = glyphs;
    }

    BorderRenderer renderer(Ansi ansi) {
        String fallback = WidgetLines.glyphs(ansi, SQUARE.glyphs, ASCII.glyphs);
        return new BorderRenderer(
                WidgetLines.glyphs(ansi, glyphs, fallback), ansi.theme().parse("border"));
    }
}
