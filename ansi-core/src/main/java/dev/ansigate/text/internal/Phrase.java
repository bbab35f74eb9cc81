package dev.ansigate.text.internal;

import dev.ansigate.style.Style;

/**
 * Styled text that {@link Renderer#prepare} has rendered ahead of time.
 *
 * @param rendered all but the sequence into the first style and the one out of the last, which depend on the neighbours
 */
public record Phrase(SpanBuffer text, Style first, String rendered, Style lastWanted, Style lastShown) {}
