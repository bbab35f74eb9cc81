package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.widgets.internal.layout.BorderRenderer;
import dev.ansigate.widgets.internal.layout.WidgetLines;

/** The lines around a table or panel. Each turns into {@link #ASCII} where the console's charset cannot encode it. */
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
        return new BorderRenderer(
                WidgetLines.glyphs(ansi, glyphs, ASCII.glyphs), ansi.theme().parse("border"));
    }
}
