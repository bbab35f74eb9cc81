package dev.ansigate.style;

/** Finds the palette colour that looks most like an RGB value. */
final class Ladder {

    private static final int NEUTRALS = 1 | 1 << 7 | 1 << 8 | 1 << 15;

    /** From this OKLCh chroma up, people see a hue, and losing it is worse than any change of lightness. */
    private static final double CLEAR_CHROMA = 0.07;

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
        int best = corner;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 11; i++) {
            int index = i < 8 ? corner + 36 * (i >> 2) + 6 * (i >> 1 & 1) + (i & 1) : grey + i - 8;
            double difference = wanted.difference(PALETTE[index]);
            if (difference < least) {
                least = difference;
                best = index;
            }
        }
        return best;
    }

    static int to16(int rgb) {
        Appearance wanted = Appearance.of(rgb);
        int best = nearestNamed(wanted, 0);
        boolean losesItsHue = (NEUTRALS >> best & 1) != 0 && Appearance.oklchChroma(rgb) >= CLEAR_CHROMA;
        return losesItsHue ? nearestNamed(wanted, NEUTRALS) : best;
    }

    /** Bright black becomes white, because black would vanish on the dark screens that have only 8 colours. */
    static int to8(int named) {
        return named == 8 ? 7 : named % 8;
    }

    private static int nearestNamed(Appearance wanted, int barred) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int index = 0; index < 16; index++) {
            double difference = wanted.difference(PALETTE[index]);
            if (difference < least && (barred >> index & 1) == 0) {
                least = difference;
                best = index;
            }
        }
        return best;
    }
}
