package dev.ansigate.style;

/** The published formulas in full, as the yardstick for the ladder's shortcuts. */
final class ColorScience {

    private ColorScience() {}

    static double[] lab(int rgb) {
        double x = f(mix(rgb, 0.4124564, 0.3575761, 0.1804375) / 0.95047);
        double y = f(mix(rgb, 0.2126729, 0.7151522, 0.0721750));
        double z = f(mix(rgb, 0.0193339, 0.1191920, 0.9503041) / 1.08883);
        return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
    }

    static double oklchChroma(int rgb) {
        double l = Math.cbrt(mix(rgb, 0.4122214708, 0.5363325363, 0.0514459929));
        double m = Math.cbrt(mix(rgb, 0.2119034982, 0.6806995451, 0.1073969566));
        double s = Math.cbrt(mix(rgb, 0.0883024619, 0.2817188376, 0.6299787005));
        return Math.hypot(
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    static double ciede2000(double[] p, double[] q) {
        double g = 1.5 - weight((Math.hypot(p[1], p[2]) + Math.hypot(q[1], q[2])) / 2) / 2;
        double c1 = Math.hypot(g * p[1], p[2]);
        double c2 = Math.hypot(g * q[1], q[2]);
        double h1 = (Math.toDegrees(Math.atan2(p[2], g * p[1])) + 360) % 360;
        double h2 = (Math.toDegrees(Math.atan2(q[2], g * q[1])) + 360) % 360;
        double turn = (h2 - h1 + 540) % 360 - 180;
        double h = c1 * c2 == 0 ? h1 + h2 : (h1 + turn / 2 + 360) % 360;
        double c = (c1 + c2) / 2;
        double mid = Math.pow((p[0] + q[0]) / 2 - 50, 2);
        double t = 1 - 0.17 * cos(h - 30) + 0.24 * cos(2 * h) + 0.32 * cos(3 * h + 6) - 0.20 * cos(4 * h - 63);
        double dl = (q[0] - p[0]) / (1 + 0.015 * mid / Math.sqrt(20 + mid));
        double dc = (c2 - c1) / (1 + 0.045 * c);
        double dh = 2 * Math.sqrt(c1 * c2) * cos(turn / 2 - 90) / (1 + 0.015 * c * t);
        double rotation = -2 * weight(c) * cos(60 * Math.exp(-Math.pow((h - 275) / 25, 2)) - 90);
        return Math.sqrt(dl * dl + dc * dc + dh * dh + rotation * dc * dh);
    }

    private static double mix(int rgb, double red, double green, double blue) {
        return red * linear(rgb >> 16) + green * linear(rgb >> 8 & 255) + blue * linear(rgb & 255);
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }

    private static double f(double t) {
        return t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16.0 / 116;
    }

    private static double weight(double chroma) {
        return Math.sqrt(Math.pow(chroma, 7) / (Math.pow(chroma, 7) + Math.pow(25, 7)));
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
