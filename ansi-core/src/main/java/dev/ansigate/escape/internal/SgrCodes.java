package dev.ansigate.escape.internal;

import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;

/** The numbers that stand for attributes and colours in an SGR sequence. */
public final class SgrCodes {

    public static final int FOREGROUND = 30;
    public static final int BACKGROUND = 40;

    private SgrCodes() {}

    public static int on(Attribute attribute) {
        return switch (attribute) {
            case BOLD -> 1;
            case DIM -> 2;
            case ITALIC -> 3;
            case UNDERLINE -> 4;
            case BLINK -> 5;
            case INVERSE -> 7;
            case HIDDEN -> 8;
            case STRIKETHROUGH -> 9;
        };
    }

    /** Bold and dim share one code. */
    public static int off(Attribute attribute) {
        return 20 + Math.max(2, on(attribute));
    }

    /** Appends the parameters for a colour; the layer is {@link #FOREGROUND} or {@link #BACKGROUND}. */
    public static StringBuilder appendColor(StringBuilder out, int layer, Color color) {
        return switch (color.kind()) {
            case DEFAULT -> out.append(layer + 9);
            case NAMED -> out.append(layer + color.index() + (color.index() < 8 ? 0 : 52));
            case INDEXED -> out.append(layer + 8).append(";5;").append(color.index());
            case RGB ->
                out.append(layer + 8)
                        .append(";2;")
                        .append(color.toRgb() >> 16)
                        .append(';')
                        .append(color.toRgb() >> 8 & 0xff)
                        .append(';')
                        .append(color.toRgb() & 0xff);
        };
    }
}
