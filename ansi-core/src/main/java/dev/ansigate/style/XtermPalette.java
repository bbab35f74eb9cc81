package dev.ansigate.style;

/** The 256 colours of xterm: 16 named ones, a 6 x 6 x 6 cube and 24 greys. */
final class XtermPalette {

    static final int CUBE = 16;
    static final int GREYS = 232;

    private static final int[] NAMED = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff
    };

    private XtermPalette() {}

    static int rgb(int index) {
        if (index < CUBE) {
            return NAMED[index];
        }
        if (index >= GREYS) {
            return (8 + 10 * (index - GREYS)) * 0x010101;
        }
        int cell = index - CUBE;
        return level(cell / 36) << 16 | level(cell / 6 % 6) << 8 | level(cell % 6);
    }

    /** The lower of the two cube steps that enclose a channel's value. */
    static int stepBelow(int channel) {
        return channel < 95 ? 0 : Math.min(4, (channel - 55) / 40);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }
}
