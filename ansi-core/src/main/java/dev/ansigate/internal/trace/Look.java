package dev.ansigate.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.unicode.Glyphs;
import dev.ansigate.style.Style;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a short trace is drawn with.
 *
 * @param highlighters gives the highlighter for text in a style, or null if there is to be none
 */
public record Look(
        Capabilities capabilities,
        Sanitizer sanitizer,
        Function<String, Style> roles,
        Function<Style, @Nullable Highlighter> highlighters) {
    /** A thin upright line, if the stream's charset has one. */
    public String bar() {
        return Glyphs.in(capabilities.charset(), "│", "|");
    }
}
