package dev.ansigate.capability;

/** How many colours a terminal can show, from fewest to most. Styles are downgraded to fit. */
public enum ColorModel {
    /** The eight colours of ECMA-48. */
    BASIC_8,
    /** The eight colours and their bright variants. */
    BASIC_16,
    /** The xterm palette. */
    INDEXED_256,
    /** 24-bit RGB. */
    TRUE_COLOR
}
