package dev.ansigate.text;

import dev.ansigate.style.Style;

/** A run of text in one style. */
public record Span(String text, Style style) {}
