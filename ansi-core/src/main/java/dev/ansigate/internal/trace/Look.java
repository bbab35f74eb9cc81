package dev.ansigate.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.style.Style;
import java.nio.charset.Charset;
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
        Charset charset = capabilities.charset();
        return charset.equals(UTF_8)
                        || (charset.canEncode() && charset.newEncoder().canEncode('│'))
                ? "│"
                : "|";
    }
}
