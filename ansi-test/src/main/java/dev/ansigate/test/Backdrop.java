package dev.ansigate.test;

/** The terminal theme that an exported screen is drawn in. */
public enum Backdrop {
    DARK,
    LIGHT
}
