package dev.ansigate.cli.internal.keys;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a terminal's characters into keys. It finds the end of a sequence by the grammar of ECMA-48, so one that it does
 * not know is ignored whole. A table of known sequences, as JLine has, would leave the tail of any other as text.
 */
public final class KeyDecoder {

    /**
     * A terminal sends a sequence at once. So if nothing follows for this long, an ESC alone was the key of that name, and
     * an ESC with one more character was a key with Alt.
     */
    private static final long SINGLE_KEY_NANOS = 50_000_000;

    /** A longer sequence that has not ended after this long never will. */
    private static final long UNFINISHED_NANOS = 500_000_000;

    private static final char ESC = '\033';
    private static final char CSI = '\u009b';
    private static final int LONGEST_KEPT = 32;
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";

    private static final Pattern RXVT_SHIFTED_KEY = Pattern.compile("\033\\[\\d+\\$");

    private enum State {
        TEXT,
        ESCAPE,
        INTERMEDIATES,
        PARAMETERS,
        STRING,
        STRING_ESCAPE
    }

    private final Consumer<Key> keys;
    private final StringBuilder sequence = new StringBuilder();
    private State state = State.TEXT;
    private @Nullable StringBuilder paste;
    private char highSurrogate;

    public KeyDecoder(Consumer<Key> keys) {
        this.keys = keys;
    }

    public void feed(char c) {
        if (state == State.TEXT) {
            readText(c);
            return;
        }
        if (sequence.length() < LONGEST_KEPT) {
            sequence.append(c);
        }
        switch (state) {
            case ESCAPE -> readAfterEscape(c);
            case STRING ->
                state = c == ESC ? State.STRING_ESCAPE : c == '\007' || c == '\u009c' ? State.TEXT : State.STRING;
            case STRING_ESCAPE -> {
                start(c == '\\' ? State.TEXT : State.ESCAPE, "\033");
                if (c != '\\') {
                    feed(c);
                }
            }
            default -> readInSequence(c);
        }
    }

    /** Nothing has come for so long. */
    public void idle(long nanos) {
        boolean wasAKey =
                paste == null && (state == State.ESCAPE || sequence.length() <= 2) && nanos >= SINGLE_KEY_NANOS;
        if (wasAKey && state == State.ESCAPE) {
            keys.accept(Key.Command.ESCAPE);
        }
        if (wasAKey || nanos >= UNFINISHED_NANOS) {
            state = State.TEXT;
        }
    }

    private void readText(char c) {
        if (c == ESC || c == CSI) {
            start(c == ESC ? State.ESCAPE : State.PARAMETERS, c == ESC ? "\033" : "\033[");
        } else if (paste != null) {
            if (!Character.isISOControl(c) || c == '\t' || c == '\r' || c == '\n') {
                paste.append(c);
            }
        } else if (Character.isISOControl(c)) {
            command(String.valueOf(c));
        } else if (Character.isHighSurrogate(c)) {
            highSurrogate = c;
        } else {
            keys.accept(new Key.Text(
                    Character.isLowSurrogate(c) ? "" + highSurrogate + c : String.valueOf(c), /* pasted= */ false));
        }
    }

    private void readAfterEscape(char c) {
        if (c == '[' || c == 'O') {
            state = State.PARAMETERS;
        } else if ("]PX^_".indexOf(c) >= 0) {
            state = State.STRING;
        } else if (c >= ' ' && c <= '/') {
            state = State.INTERMEDIATES;
        } else if (paste != null && (c < ' ' || c > '~')) {
            state = State.TEXT;
            readText(c);
        } else if (c != ESC && !Character.isHighSurrogate(c)) {
            // This is a key with Alt, which rxvt says with a second ESC.
            end();
        }
    }

    private void readInSequence(char c) {
        // The Linux console sends F1 as ESC [ [ A, and rxvt ends a shifted key with a dollar sign.
        boolean goesOn = state == State.INTERMEDIATES
                ? c <= '/'
                : (c <= '?' && !RXVT_SHIFTED_KEY.matcher(sequence).matches()) || "\033[[".contentEquals(sequence);
        if (c < ' ' || c > '~') {
            state = State.TEXT;
            readText(c);
        } else if (!goesOn) {
            end();
        }
    }

    private void start(State next, String opener) {
        state = next;
        sequence.replace(0, sequence.length(), opener);
    }

    private void end() {
        state = State.TEXT;
        String whole = sequence.toString();
        if (paste == null && whole.equals(PASTE_START)) {
            paste = new StringBuilder();
        } else if (paste == null) {
            command(whole);
        } else if (whole.equals(PASTE_END)) {
            // A pasted line break answers nothing: it is dropped at either end, and becomes a space elsewhere.
            keys.accept(new Key.Text(
                    paste.toString().lines().filter(line -> !line.isEmpty()).collect(Collectors.joining(" ")),
                    /* pasted= */ true));
            paste = null;
        }
    }

    private void command(String form) {
        Key.Command known = Key.Command.of(form);
        if (known != null) {
            keys.accept(known);
        }
    }
}
