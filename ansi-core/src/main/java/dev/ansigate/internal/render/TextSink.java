package dev.ansigate.internal.render;

import dev.ansigate.style.Style;

/** Takes text piece by piece, each piece with its style. */
public interface TextSink {

    void append(String text, int start, int end, Style style);

    /** For text that is known to hold no line break. */
    default void appendLine(String text, Style style) {
        append(text, style);
    }

    default void append(String text, Style style) {
        append(text, 0, text.length(), style);
    }

    /** For the application's own ANSI text: SGR becomes a style inside the outer one, and any other sequence is passed on. */
    default void appendAnsi(String text, Style outer) {
        AnsiReader.read(text, outer, this, /* passOthers= */ true);
    }
}
