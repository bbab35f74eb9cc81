package dev.ansigate.style;

/**
 * A colour in CIELAB, with the weights that CIEDE2000 gives to differences near it.
 *
 * <p>CIEDE2000 works its weights out for each pair of colours, with a dozen trigonometric calls. Here each colour
 * has its own, and a pair takes their mean. That picks nearly the same palette entries at a fraction of the cost.
 * The weights and the cube root come from tables.
 */
record LabColor(double lightness, double a, double b, double chroma, double hueWeight, double rotation) {

    private static final int HUE_STEPS = 256;
    private static final int CUBE_ROOT_STEPS = 2048;
    private static final double[] LINEAR = new double[256];
    private static final double[] HUE_WEIGHT = new double[HUE_STEPS + 1];
    private static final double[] ROTATION = new double[HUE_STEPS + 1];
    private static final double[] CUBE_ROOTS = new double[CUBE_ROOT_STEPS + 2];

    /** By quarters of a unit of chroma, up to where it no longer rises. */
    private static final double[] VIVIDNESS = new double[256];

    static {
        for (int i = 0; i < VIVIDNESS.length; i++) {
            VIVIDNESS[i] = vividness((i + 0.5) / 4);
        }
        for (int i = 0; i <= HUE_STEPS; i++) {
            tabulateHueWeights(i);
        }
        for (int i = 0; i < CUBE_ROOTS.length; i++) {
            double value = (double) i / CUBE_ROOT_STEPS;
            CUBE_ROOTS[i] = value > 216.0 / 24389 ? Math.cbrt(value) : (24389.0 / 27 * value + 16) / 116;
        }
        for (int i = 0; i < LINEAR.length; i++) {
            double value = i / 255.0;
            LINEAR[i] = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        }
    }

    static LabColor of(int rgb) {
        double red = LINEAR[rgb >> 16];
        double green = LINEAR[rgb >> 8 & 0xff];
        double blue = LINEAR[rgb & 0xff];
        double x = labCubeRoot((0.4124564 * red + 0.3575761 * green + 0.1804375 * blue) * (1 / 0.95047));
        double y = labCubeRoot(0.2126729 * red + 0.7151522 * green + 0.0721750 * blue);
        double z = labCubeRoot((0.0193339 * red + 0.1191920 * green + 0.9503041 * blue) * (1 / 1.08883));
        double a = 500 * (x - y);
        double b = 200 * (y - z);
        double vividness = VIVIDNESS[(int) Math.min(VIVIDNESS.length - 1, 4 * Math.sqrt(a * a + b * b))];
        a *= 1.5 - vividness / 2;
        double chroma = Math.sqrt(a * a + b * b);
        int hueIndex = hueIndex(a, b);
        return new LabColor(116 * y - 16, a, b, chroma, HUE_WEIGHT[hueIndex], vividness * ROTATION[hueIndex]);
    }

    /** The table index of a hue. Position on the diamond |a| + |b| = 1 stands in for the angle, to avoid atan2. */
    private static int hueIndex(double a, double b) {
        double share = b / (Math.abs(a) + Math.abs(b) + Double.MIN_NORMAL);
        return (int) ((2 + Math.copySign(1 - share, -a)) * (HUE_STEPS / 4) + 0.5);
    }

    private static void tabulateHueWeights(int hueIndex) {
        double turn = hueIndex * 4.0 / HUE_STEPS;
        double share = turn <= 2 ? turn - 1 : 3 - turn;
        double hue = Math.atan2(share, (turn <= 2 ? 1 : -1) * (1 - Math.abs(share)));
        HUE_WEIGHT[hueIndex] = 1
                - 0.17 * Math.cos(hue - Math.toRadians(30))
                + 0.24 * Math.cos(2 * hue)
                + 0.32 * Math.cos(3 * hue + Math.toRadians(6))
                - 0.20 * Math.cos(4 * hue - Math.toRadians(63));
        double fromBlue = (Math.toDegrees(hue) + 85) / 25;
        ROTATION[hueIndex] = -2 * Math.sin(Math.toRadians(60) * Math.exp(-fromBlue * fromBlue));
    }

    /** Close to the square of CIEDE2000. */
    double difference(LabColor other) {
        double meanChroma = (chroma + other.chroma) / 2;
        double lightScale = 1 + 0.015 * Math.abs((lightness + other.lightness) / 2 - 50);
        double chromaScale = 1 + 0.045 * meanChroma;
        double hueScale = 1 + 0.0075 * meanChroma * (hueWeight + other.hueWeight);
        // Each term is multiplied by the other two scales, which leaves one division for all three.
        double light = (other.lightness - lightness) * chromaScale * hueScale;
        double colorful = (other.chroma - chroma) * lightScale * hueScale;
        double hueFactor = lightScale * chromaScale;
        double hueSquared = 2 * (chroma * other.chroma - a * other.a - b * other.b) * hueFactor * hueFactor;
        double sum = light * light + colorful * colorful + hueSquared;
        double meanRotation = (rotation + other.rotation) / 2;
        if (meanRotation < -0.01) { // only among the blues
            sum += meanRotation * colorful * Math.copySign(Math.sqrt(Math.abs(hueSquared)), a * other.b - b * other.a);
        }
        double scale = hueFactor * hueScale;
        return sum / (scale * scale);
    }

    static double oklchChroma(int rgb) {
        double red = LINEAR[rgb >> 16];
        double green = LINEAR[rgb >> 8 & 0xff];
        double blue = LINEAR[rgb & 0xff];
        double l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        double a = 1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s;
        double b = 0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s;
        return Math.sqrt(a * a + b * b);
    }

    /** The cube root of CIELAB, interpolated from a table. */
    private static double labCubeRoot(double value) {
        double position = value * CUBE_ROOT_STEPS;
        int step = (int) position;
        return CUBE_ROOTS[step] + (position - step) * (CUBE_ROOTS[step + 1] - CUBE_ROOTS[step]);
    }

    /** Rises from 0 for greys to 1 for vivid colours. */
    private static double vividness(double chroma) {
        double scaled = chroma / 25;
        double cube = scaled * scaled * scaled;
        double seventh = cube * cube * scaled;
        return Math.sqrt(seventh / (seventh + 1));
    }
}
