package dev.ansigate.text;

/** Where text stands in a space wider than itself. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT
}
