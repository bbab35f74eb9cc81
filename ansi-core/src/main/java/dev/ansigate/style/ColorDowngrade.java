package dev.ansigate.style;

/**
 * Reduces a colour to 256, 16 or 8 colours, for {@link Color#downgrade}. It picks the entry of the xterm palette that
 * looks most like the colour, as measured by {@link LabColor#difference}.
 */
final class ColorDowngrade {

    private static final int INDEX_MASK = 0xff;
    private static final int[] NEUTRALS = {0, 7, 8, 15};
    private static final int[] CHROMATIC = {1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14};

    /** From this OKLCh chroma up, people see a hue, and losing it is worse than any change of lightness. */
    private static final double VISIBLE_HUE_OKLCH_CHROMA = 0.07;

    /** A CIELAB chroma, which is cheaper to get, from which no neutral colour is wanted. */
    private static final double VISIBLE_HUE_LAB_CHROMA = 40;

    private static final LabColor[] PALETTE = new LabColor[256];

    static {
        for (int i = 0; i < PALETTE.length; i++) {
            PALETTE[i] = LabColor.of(XtermPalette.rgb(i));
        }
    }

    private ColorDowngrade() {}

    /**
     * Tries the cube corners around the colour and the nearest greys. Indexes below 16 vary with the terminal's theme.
     */
    static int to256(int rgb) {
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int corner = XtermPalette.CUBE
                + 36 * XtermPalette.stepBelow(red)
                + 6 * XtermPalette.stepBelow(green)
                + XtermPalette.stepBelow(blue);
        int luma = (red * 54 + green * 183 + blue * 19) >> 8;
        int grey = XtermPalette.GREYS + Math.max(0, Math.min(21, (luma - 13) / 10));
        LabColor wanted = LabColor.of(rgb);
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < 11; i++) {
            int index = i < 8 ? corner + 36 * (i >> 2) + 6 * (i >> 1 & 1) + (i & 1) : grey + i - 8;
            best = Math.min(best, differenceAndIndex(wanted, index));
        }
        return best & INDEX_MASK;
    }

    static int to16(int rgb) {
        LabColor wanted = LabColor.of(rgb);
        int chromatic = nearest(wanted, CHROMATIC);
        if (wanted.chroma() > VISIBLE_HUE_LAB_CHROMA) {
            return chromatic & INDEX_MASK;
        }
        int neutral = nearest(wanted, NEUTRALS);

        return (neutral < chromatic && LabColor.oklchChroma(rgb) < VISIBLE_HUE_OKLCH_CHROMA ? neutral : chromatic)
                & INDEX_MASK;
    }

    /** Bright black becomes white, because black would vanish on the dark screens that have only 8 colours. */
    static int to8(int named) {
        return named == 8 ? 7 : named % 8;
    }

    private static int nearest(LabColor wanted, int[] candidates) {
        int best = Integer.MAX_VALUE;
        for (int index : candidates) {
            best = Math.min(best, differenceAndIndex(wanted, index));
        }
        return best;
    }

    /**
     * The difference as float bits, with the palette index in place of the lowest byte. The bits of floats sort as the
     * floats do, so the nearest is a plain minimum, with no branch to mispredict.
     */
    private static int differenceAndIndex(LabColor wanted, int index) {
        return (Float.floatToRawIntBits((float) wanted.difference(PALETTE[index])) & ~INDEX_MASK) | index;
    }
}
