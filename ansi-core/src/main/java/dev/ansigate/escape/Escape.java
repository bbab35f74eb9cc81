package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;

/**
 * Builds escape sequences that the other builders do not cover. The static methods always return their sequence; the
 * {@code emit} methods return {@code ""} if ANSI output is off. A part that could end its sequence early is rejected,
 * or in an OSC payload escaped.
 *
 * <pre>{@code
 * ansi.escape().emitPrivateMode(2004, true); // bracketed paste
 * }</pre>
 */
public final class Escape {

    private final boolean gateOpen;

    private Escape(boolean gateOpen) {
        this.gateOpen = gateOpen;
    }

    /** Creates an instance whose {@code emit} methods follow the stream's capabilities. */
    public static Escape of(Capabilities capabilities) {
        return new Escape(capabilities.shouldEmitAnsi());
    }

    /** The one character U+001B. */
    public static String esc() {
        return "\033";
    }

    /** {@code ESC [ body finalByte}. The body holds parameter and intermediate bytes, U+0020 to U+003F. */
    public static String csi(String body, char finalByte) {
        for (int i = 0; i < body.length(); i++) {
            checkByte("A control sequence's body", body.charAt(i), ' ', '?');
        }
        checkByte("A control sequence's final byte", finalByte, '@', '~');
        return "\033[" + body + finalByte;
    }

    /** {@code ESC ] payload BEL}, with the payload's control characters escaped. */
    public static String osc(String payload) {
        return "\033]" + Controls.escape(payload) + "\007";
    }

    /** {@code ESC finalByte}, such as {@code ESC 7}. */
    public static String dec(char finalByte) {
        checkByte("An escape sequence's final byte", finalByte, '0', '~');
        if ("[]PX^_".indexOf(finalByte) >= 0) {
            throw new IllegalArgumentException("ESC " + finalByte + " opens a longer sequence; use csi or osc");
        }
        return "\033" + finalByte;
    }

    /** {@code ESC [ ? mode h} to enable, {@code ESC [ ? mode l} to disable. */
    public static String privateMode(int mode, boolean enable) {
        return csi("?" + atLeast(0, "A private mode", mode), enable ? 'h' : 'l');
    }

    /** Returns the sequence if ANSI output is on, and otherwise {@code ""}. */
    public String whenEnabled(String sequence) {
        return gateOpen ? sequence : "";
    }

    /** As {@link #csi}, or {@code ""} if ANSI output is off. */
    public String emitCsi(String body, char finalByte) {
        return whenEnabled(csi(body, finalByte));
    }

    /** As {@link #osc}, or {@code ""} if ANSI output is off. */
    public String emitOsc(String payload) {
        return whenEnabled(osc(payload));
    }

    /** As {@link #dec}, or {@code ""} if ANSI output is off. */
    public String emitDec(char finalByte) {
        return whenEnabled(dec(finalByte));
    }

    /** As {@link #privateMode}, or {@code ""} if ANSI output is off. */
    public String emitPrivateMode(int mode, boolean enable) {
        return whenEnabled(privateMode(mode, enable));
    }

    static int atLeast(int least, String what, int value) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be " + least + " or more, not " + value);
        }
        return value;
    }

    private static void checkByte(String what, char c, char first, char last) {
        if (c < first || c > last) {
            throw new IllegalArgumentException(what + " takes '" + first + "' to '" + last + "', not '"
                    + Controls.escape(String.valueOf(c)) + "'");
        }
    }
}
