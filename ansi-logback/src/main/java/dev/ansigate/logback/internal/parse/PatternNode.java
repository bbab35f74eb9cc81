package dev.ansigate.logback.internal.parse;

import ch.qos.logback.core.pattern.FormatInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a pattern as it was written. */
sealed interface PatternNode {

    record Literal(String text) implements PatternNode {}

    /**
     * A conversion word. Every spelling of {@code %ansi} is parsed into this record, with the style words as its
     * options.
     */
    record Word(
            String keyword,
            @Nullable FormatInfo width,
            List<String> options,
            @Nullable List<PatternNode> body) implements PatternNode {}
}
