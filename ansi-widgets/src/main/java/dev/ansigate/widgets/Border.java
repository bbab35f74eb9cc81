package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.widgets.internal.layout.Frame;
import dev.ansigate.widgets.internal.layout.Layout;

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

    Frame frame(Ansi ansi) {
        return new Frame(Layout.glyphs(ansi, glyphs, ASCII.glyphs), ansi.theme().parse("border"));
    }
}
