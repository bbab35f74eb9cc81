package dev.ansigate.internal.controls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/**
 * Rules out controls in long text eight bytes at a step. A stack trace has some 10,000 characters, too many to look at
 * one by one in every log call. Both methods may answer true for text without controls, which then takes the exact
 * path.
 */
public final class ControlScanner {
    /** Multiplied by a byte, it repeats that byte eight times. */
    private static final long EACH_BYTE = 0x0101010101010101L;

    private static final long HIGH_BITS = 0x8080808080808080L;

    private ControlScanner() {}

    /** Whether the text may hold a {@linkplain Controls#isControl control} other than tab, LF and CRLF. */
    public static boolean mayHoldControl(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        ByteBuffer words = ByteBuffer.wrap(bytes);
        int i = 0;
        for (; i + Long.BYTES <= bytes.length; i += Long.BYTES) {
            long word = words.getLong(i);
            // Adding 0x80 - n to an ASCII byte sets its high bit if it is n or more.
            long tabOrLf = (word + (0x80 - '\t') * EACH_BYTE) & ~(word + (0x80 - '\n' - 1) * EACH_BYTE);
            long belowSpace = ~(word + (0x80 - ' ') * EACH_BYTE);
            long unusual = (belowSpace & ~tabOrLf) | word | (word + EACH_BYTE);
            if ((unusual & HIGH_BITS) != 0 && hasControl(bytes, i, i + Long.BYTES)) {
                return true;
            }
        }
        return hasControl(bytes, i, bytes.length);
    }

    /** Whether JSON in UTF-8 may hold the escape of a control other than tab, CR and LF, or a bidi control. */
    public static boolean mayHoldEscapedControl(byte[] json) {
        ByteBuffer words = ByteBuffer.wrap(json);
        int i = 0;
        for (; i + Long.BYTES < json.length; i += Long.BYTES) {
            long word = words.getLong(i);
            long next = words.getLong(i + 1);
            long unusual = (bytesEqualTo('\\', word)
                            & (bytesEqualTo('u', next) | bytesEqualTo('b', next) | bytesEqualTo('f', next)))
                    | word;
            if ((unusual & HIGH_BITS) != 0 && hasEscapedControl(json, i, i + Long.BYTES)) {
                return true;
            }
        }
        return hasEscapedControl(json, i, json.length - 1);
    }

    /** Sets the high bit of each byte that has the value, and perhaps of some bytes before such a one. */
    private static long bytesEqualTo(char value, long word) {
        long difference = word ^ (value * EACH_BYTE);
        return (difference - EACH_BYTE) & ~difference;
    }

    private static boolean hasControl(byte[] utf8, int from, int to) {
        for (int i = from; i < to; i++) {
            int b = utf8[i] & 0xff;
            int next = i + 1 < utf8.length ? utf8[i + 1] & 0xff : 0;
            boolean lineEnd = b == '\n' || (b == '\r' && next == '\n');
            if ((b < ' ' && b != '\t' && !lineEnd)
                    || b == 0x7f
                    || (b == 0xc2 && next <= 0x9f)
                    || startsBidiBlock(b, next)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasEscapedControl(byte[] json, int from, int to) {
        for (int i = from; i < to; i++) {
            int next = json[i + 1] & 0xff;
            if (json[i] == '\\' ? next == 'u' || next == 'b' || next == 'f' : startsBidiBlock(json[i] & 0xff, next)) {
                return true;
            }
        }
        return false;
    }

    /** U+2000 to U+207F, which holds the bidi controls among much punctuation. */
    private static boolean startsBidiBlock(int first, int second) {
        return first == 0xe2 && (second & 0xfe) == 0x80;
    }
}
