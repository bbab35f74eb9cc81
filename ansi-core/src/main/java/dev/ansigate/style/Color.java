package dev.ansigate.style;

import dev.ansigate.capability.ColorModel;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A colour: the terminal's default, one of its 16 named colours, a palette index or an RGB value.
 *
 * <pre>{@code
 * Color.rgb(255, 136, 0).downgrade(ColorModel.INDEXED_256); // color(208)
 * }</pre>
 */
public final class Color {

    /** How a colour is given. */
    public enum Kind {
        DEFAULT,
        NAMED,
        INDEXED,
        RGB
    }

    private static final List<String> NAMES =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

    private static final Color[] NAMED = table(Kind.NAMED, 16);
    private static final Color[] INDEXED = table(Kind.INDEXED, 256);

    /** The terminal's own colour. Unlike an unset colour, it overrides that of an enclosing style. */
    public static final Color DEFAULT = new Color(Kind.DEFAULT, 0);

    public static final Color BLACK = NAMED[0];
    public static final Color RED = NAMED[1];
    public static final Color GREEN = NAMED[2];
    public static final Color YELLOW = NAMED[3];
    public static final Color BLUE = NAMED[4];
    public static final Color MAGENTA = NAMED[5];
    public static final Color CYAN = NAMED[6];
    public static final Color WHITE = NAMED[7];
    public static final Color BRIGHT_BLACK = NAMED[8];
    public static final Color BRIGHT_RED = NAMED[9];
    public static final Color BRIGHT_GREEN = NAMED[10];
    public static final Color BRIGHT_YELLOW = NAMED[11];
    public static final Color BRIGHT_BLUE = NAMED[12];
    public static final Color BRIGHT_MAGENTA = NAMED[13];
    public static final Color BRIGHT_CYAN = NAMED[14];
    public static final Color BRIGHT_WHITE = NAMED[15];

    private final Kind kind;
    private final int value;

    private Color(Kind kind, int value) {
        this.kind = kind;
        this.value = value;
    }

    private static Color[] table(Kind kind, int size) {
        Color[] colors = new Color[size];
        for (int i = 0; i < size; i++) {
            colors[i] = new Color(kind, i);
        }
        return colors;
    }

    /** One of the named colours by its number: 0 to 7, and 8 to 15 for the bright ones. */
    public static Color named(int index) {
        return NAMED[checked("A named colour's number", index, 15)];
    }

    /** A colour of the 256-colour palette. */
    public static Color indexed(int index) {
        return INDEXED[checked("A palette index", index, 255)];
    }

    /** A 24-bit colour; each part is 0 to 255. */
    public static Color rgb(int red, int green, int blue) {
        return new Color(
                Kind.RGB,
                checked("Red", red, 255) << 16 | checked("Green", green, 255) << 8 | checked("Blue", blue, 255));
    }

    private static int checked(String what, int value, int max) {
        if (value < 0 || value > max) {
            throw new IllegalArgumentException(what + " must be 0 to " + max + ", not " + value);
        }
        return value;
    }

    public Kind kind() {
        return kind;
    }

    /**
     * The number of a named or indexed colour.
     *
     * @throws IllegalStateException for any other kind
     */
    public int index() {
        if (kind != Kind.NAMED && kind != Kind.INDEXED) {
            throw new IllegalStateException(this + " has no palette index");
        }
        return value;
    }

    /**
     * The colour as {@code 0xRRGGBB}. Named and indexed colours have xterm's values.
     *
     * @throws IllegalStateException for {@link #DEFAULT}
     */
    public int toRgb() {
        return kind == Kind.RGB ? value : XtermPalette.rgb(index());
    }

    /** The closest colour that the model can show; this one if it can be shown as it is. */
    public Color downgrade(ColorModel model) {
        if (kind == Kind.DEFAULT) {
            return this;
        }
        return switch (model) {
            case TRUE_COLOR -> this;
            case INDEXED_256 -> kind == Kind.RGB ? INDEXED[ColorDowngrade.to256(value)] : this;
            case BASIC_16 -> NAMED[nearestNamed()];
            case BASIC_8 -> NAMED[ColorDowngrade.to8(nearestNamed())];
        };
    }

    private int nearestNamed() {
        return kind != Kind.RGB && value < 16 ? value : ColorDowngrade.to16(toRgb());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color color && kind == color.kind && value == color.value;
    }

    @Override
    public int hashCode() {
        return value * 31 + kind.name().length();
    }

    /** The colour as it is written in a style, such as {@code bright-red} or {@code #ff8800}. */
    @Override
    public String toString() {
        return switch (kind) {
            case DEFAULT -> "default";
            case NAMED -> (value < 8 ? "" : "bright-") + NAMES.get(value % 8);
            case INDEXED -> "color(" + value + ")";
            case RGB -> "#" + HexFormat.of().toHexDigits(value).substring(2);
        };
    }
}
