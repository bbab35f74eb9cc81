package dev.ansigate.parse;

/** The first part of an SGR parameter. The bright colours follow bright black in the order of the others. */
public final class SgrSelector {

    public static final int RESET = 0;
    public static final int BOLD = 1;
    public static final int DIM = 2;
    public static final int ITALIC = 3;
    public static final int UNDERLINE = 4;
    public static final int BLINK = 5;
    public static final int RAPID_BLINK = 6;
    public static final int INVERSE = 7;
    public static final int HIDDEN = 8;
    public static final int STRIKETHROUGH = 9;
    public static final int PRIMARY_FONT = 10;
    /**
     * Selects alternative font 1.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_1 = 11;
    /**
     * Selects alternative font 2.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_2 = 12;
    /**
     * Selects alternative font 3.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_3 = 13;
    /**
     * Selects alternative font 4.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_4 = 14;
    /**
     * Selects alternative font 5.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_5 = 15;
    /**
     * Selects alternative font 6.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_6 = 16;
    /**
     * Selects alternative font 7.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_7 = 17;
    /**
     * Selects alternative font 8.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_8 = 18;
    /**
     * Selects alternative font 9.
     *
     * @since 0.2.0
     */
    public static final int ALTERNATIVE_FONT_9 = 19;

    public static final int FRAKTUR = 20;
    public static final int DOUBLE_UNDERLINE = 21;
    public static final int NORMAL_INTENSITY = 22;
    public static final int NOT_ITALIC = 23;
    public static final int NOT_UNDERLINED = 24;
    public static final int NOT_BLINKING = 25;
    /**
     * Starts proportional spacing.
     *
     * @since 0.2.0
     */
    public static final int PROPORTIONAL_SPACING = 26;

    public static final int NOT_INVERSE = 27;
    public static final int NOT_HIDDEN = 28;
    public static final int NOT_STRIKETHROUGH = 29;
    public static final int FOREGROUND_BLACK = 30;
    public static final int FOREGROUND_RED = 31;
    public static final int FOREGROUND_GREEN = 32;
    public static final int FOREGROUND_YELLOW = 33;
    public static final int FOREGROUND_BLUE = 34;
    public static final int FOREGROUND_MAGENTA = 35;
    public static final int FOREGROUND_CYAN = 36;
    public static final int FOREGROUND_WHITE = 37;
    public static final int SET_FOREGROUND = 38;
    public static final int DEFAULT_FOREGROUND = 39;
    public static final int BACKGROUND_BLACK = 40;
    public static final int BACKGROUND_RED = 41;
    public static final int BACKGROUND_GREEN = 42;
    public static final int BACKGROUND_YELLOW = 43;
    public static final int BACKGROUND_BLUE = 44;
    public static final int BACKGROUND_MAGENTA = 45;
    public static final int BACKGROUND_CYAN = 46;
    public static final int BACKGROUND_WHITE = 47;
    public static final int SET_BACKGROUND = 48;
    public static final int DEFAULT_BACKGROUND = 49;
    /**
     * Ends proportional spacing.
     *
     * @since 0.2.0
     */
    public static final int NOT_PROPORTIONAL_SPACING = 50;

    public static final int FRAMED = 51;
    public static final int ENCIRCLED = 52;
    public static final int OVERLINED = 53;
    public static final int NOT_FRAMED = 54;
    public static final int NOT_OVERLINED = 55;
    public static final int SET_UNDERLINE_COLOR = 58;
    public static final int DEFAULT_UNDERLINE_COLOR = 59;
    /**
     * A line below ideograms, or on their right side.
     *
     * @since 0.2.0
     */
    public static final int IDEOGRAM_UNDERLINE = 60;
    /**
     * A double line below ideograms, or on their right side.
     *
     * @since 0.2.0
     */
    public static final int IDEOGRAM_DOUBLE_UNDERLINE = 61;
    /**
     * A line above ideograms, or on their left side.
     *
     * @since 0.2.0
     */
    public static final int IDEOGRAM_OVERLINE = 62;
    /**
     * A double line above ideograms, or on their left side.
     *
     * @since 0.2.0
     */
    public static final int IDEOGRAM_DOUBLE_OVERLINE = 63;
    /**
     * Marks ideograms as stressed.
     *
     * @since 0.2.0
     */
    public static final int IDEOGRAM_STRESS = 64;
    /**
     * Ends all lines and stress marks on ideograms.
     *
     * @since 0.2.0
     */
    public static final int NOT_IDEOGRAM_MARKED = 65;

    public static final int FOREGROUND_BRIGHT_BLACK = 90;
    public static final int BACKGROUND_BRIGHT_BLACK = 100;

    private SgrSelector() {}
}
