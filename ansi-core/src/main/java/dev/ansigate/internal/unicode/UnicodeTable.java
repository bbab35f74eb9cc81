package dev.ansigate.internal.unicode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The character properties that clusters and widths depend on. The JDK's own differ between releases, so they come
 * from {@code unicode.txt}, which a test generates. Each of its lines starts a run of code points with equal bits.
 */
final class UnicodeTable {

    // Bits 0 to 3: the grapheme cluster break class of UAX #29.
    static final int CLASS = 15;
    static final int OTHER = 0;
    static final int CONTROL = 1;
    static final int EXTEND = 2;
    static final int ZWJ = 3;
    static final int SPACING_MARK = 4;
    static final int PREPEND = 5;
    static final int REGIONAL_INDICATOR = 6;
    static final int PICTOGRAPHIC = 7;
    static final int CONSONANT = 8;
    static final int HANGUL_L = 9;
    static final int HANGUL_V = 10;
    static final int HANGUL_T = 11;
    static final int HANGUL_LV = 12;
    static final int HANGUL_LVT = 13;

    // Bits 4 and 5: the width.
    static final int WIDTH_SHIFT = 4;

    static final int EMOJI = 1 << 6;
    static final int CONJUNCT_LINKER = 1 << 7;
    static final int CONJUNCT_EXTEND = 1 << 8;

    /** The planes with nearly all text and emoji are looked up directly. */
    private static final char[] DIRECT = new char[0x20000];

    private static final int[] STARTS;
    private static final char[] BITS;

    static {
        List<String> runs = read().lines().filter(line -> !line.startsWith("#")).toList();
        STARTS = new int[runs.size()];
        BITS = new char[runs.size()];
        int end = DIRECT.length;
        for (int i = runs.size() - 1; i >= 0; i--) {
            String run = runs.get(i);
            int space = run.indexOf(' ');
            STARTS[i] = Integer.parseInt(run, 0, space, 16);
            BITS[i] = (char) Integer.parseInt(run, space + 1, run.length(), 16);
            if (STARTS[i] < end) {
                Arrays.fill(DIRECT, STARTS[i], end, BITS[i]);
                end = STARTS[i];
            }
        }
    }

    private UnicodeTable() {}

    static int bits(int codePoint) {
        if (codePoint < DIRECT.length) {
            return DIRECT[codePoint];
        }
        int found = Arrays.binarySearch(STARTS, codePoint);
        return BITS[found >= 0 ? found : -found - 2];
    }

    private static String read() {
        try (InputStream in = UnicodeTable.class.getResourceAsStream("unicode.txt")) {
            return new String(
                    Objects.requireNonNull(in, "unicode.txt is missing from ansi-core")
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
