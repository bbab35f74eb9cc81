package dev.ansigate.style;

/** Finds the palette colour that looks most like an RGB value. */
final class Ladder {

    private static final int INDEX = 0xff;
    private static final int[] NEUTRALS = {0, 7, 8, 15};
    private static final int[] WITH_A_HUE = {1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14};

    /** From this OKLCh chroma up, people see a hue, and losing it is worse than any change of lightness. */
    private static final double CLEAR_CHROMA = 0.07;

    /** A CIELAB chroma, which is cheaper to get, from which no neutral colour is wanted. */
    private static final double SURELY_CLEAR = 40;

    private static final Appearance[] PALETTE = new Appearance[256];

    static {
        for (int i = 0; i < PALETTE.length; i++) {
            PALETTE[i] = Appearance.of(Palette.rgb(i));
        }
    }

    private Ladder() {}

    /** Tries the cube corners around the colour and the nearest greys. Users redefine indexes below 16. */
    static int to256(int rgb) {
        int red = rgb >> 16;
        int green = rgb >> 8 & 0xff;
        int blue = rgb & 0xff;
        int corner =
                Palette.CUBE + 36 * Palette.stepBelow(red) + 6 * Palette.stepBelow(green) + Palette.stepBelow(blue);
        int luma = (red * 54 + green * 183 + blue * 19) >> 8;
        int grey = Palette.GREYS + Math.max(0, Math.min(21, (luma - 13) / 10));
        Appearance wanted = Appearance.of(rgb);
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < 11; i++) {
            int index = i < 8 ? corner + 36 * (i >> 2) + 6 * (i >> 1 & 1) + (i & 1) : grey + i - 8;
            best = Math.min(best, ranked(wanted, index));
        }
        return best & INDEX;
    }

    static int to16(int rgb) {
        Appearance wanted = Appearance.of(rgb);
        int hued = nearest(wanted, WITH_A_HUE);
        if (wanted.chroma() > SURELY_CLEAR) {
            return hued & INDEX;
        }
        int neutral = nearest(wanted, NEUTRALS);

        return (neutral < hued && Appearance.oklchChroma(rgb) < CLEAR_CHROMA ? neutral : hued) & INDEX;
    }

    /** Bright black becomes white, because black would vanish on the dark screens that have only 8 colours. */
    static int to8(int named) {
        return named == 8 ? 7 : named % 8;
    }

    private static int nearest(Appearance wanted, int[] candidates) {
        int best = Integer.MAX_VALUE;
        for (int index : candidates) {
            best = Math.min(best, ranked(wanted, index));
        }
        return best;
    }

    /**
     * The difference with the index in its lowest byte. The bits of floats sort as the floats do, so the nearest is a
     * plain minimum, with no branch to mispredict.
     */
    private static int ranked(Appearance wanted, int index) {
        return (Float.floatToRawIntBits((float) wanted.difference(PALETTE[index])) & ~INDEX) | index;
    }
}
