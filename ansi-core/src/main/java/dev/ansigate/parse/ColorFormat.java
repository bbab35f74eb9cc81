package dev.ansigate.parse;

/** The second part of an SGR colour parameter, which says how the colour is given (ITU-T T.416). */
public final class ColorFormat {

    public static final int PRIVATE = 0;
    public static final int TRANSPARENT = 1;
    public static final int RGB = 2;
    public static final int CMY = 3;
    public static final int CMYK = 4;
    public static final int INDEXED = 5;

    private ColorFormat() {}
}
