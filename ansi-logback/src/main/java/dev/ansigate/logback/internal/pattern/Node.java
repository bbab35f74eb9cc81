package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.core.pattern.FormatInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a pattern as it was written. */
sealed interface Node {

    record Literal(String text) implements Node {}

    /** A conversion word. Each spelling of {@code %ansi} becomes one, with its style as the options. */
    record Word(
            String keyword,
            @Nullable FormatInfo width,
            List<String> options,
            @Nullable List<Node> body) implements Node {}
}
