package dev.ansigate.style;

/** A way to show text, other than its colour. */
public enum Attribute {
    BOLD,
    DIM,
    ITALIC,
    UNDERLINE,
    BLINK,
    INVERSE,
    HIDDEN,
    STRIKETHROUGH
}
