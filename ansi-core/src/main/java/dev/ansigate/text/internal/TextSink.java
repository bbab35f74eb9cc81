package dev.ansigate.text.internal;

import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;

/** Takes text piece by piece, each piece with its style. */
public interface TextSink {

    void append(String text, int start, int end, Style style);

    static TextSink into(StyledText.Builder builder) {
        return (text, start, end, style) -> builder.append(text.substring(start, end), style);
    }

    default void append(Phrase phrase) {
        phrase.text().copyTo(this, 0, phrase.text().length());
    }

    /** For text that is known to hold no line break. */
    default void appendLine(String text, Style style) {
        append(text, style);
    }

    default void append(String text, Style style) {
        append(text, 0, text.length(), style);
    }
}
