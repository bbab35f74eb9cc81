package dev.ansigate.internal.render;

import dev.ansigate.style.Style;

/** Takes text piece by piece, each piece with its style. */
public interface TextSink {

    void append(String text, int start, int end, Style style);

    /**
     * Styled text that {@link Renderer#prepare} has rendered ahead of time.
     *
     * @param rendered all but the sequence into the first style and the one out of the last, which depend on the neighbours
     */
    record Phrase(SpanBuffer text, Style first, String rendered, Style lastWanted, Style lastShown) {}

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
