package dev.ansigate.parse;

import dev.ansigate.parse.Element.ControlString;
import dev.ansigate.parse.Element.Malformed;
import dev.ansigate.parse.Element.Malformed.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Splits ECMA-48 input into {@link Element}s, in linear time and bounded memory. It never throws on bad input, and
 * how the input is cut into chunks makes no difference to the elements. An instance serves one thread at a time.
 *
 * <pre>{@code
 * List<Element> all = AnsiParser.parse("\033[31mred");
 *
 * AnsiParser parser = new AnsiParser(System.out::println);
 * parser.feed("\033[3");
 * parser.feed("1mred");
 * parser.end();
 * }</pre>
 */
public final class AnsiParser {

    /**
     * How the parser treats the non-standard colour forms {@code 38;5;n}, {@code 38;2;r;g;b} and {@code 38;2::r:g:b}.
     */
    public enum LegacyColors {
        /** Joins them into the one parameter of the standard form. */
        CONVERT,
        /** Leaves the parameters as they were written. */
        PRESERVE
    }

    private enum State {
        GROUND,
        ESCAPE,
        CONTROL_SEQUENCE,
        STRING,
        STRING_ESCAPE
    }

    private static final int MAX_PARTS = 256;
    private static final int MAX_LENGTH = 1 << 20;
    private static final int MAX_TEXT = 1 << 16;

    private final Consumer<? super Element> listener;
    private final LegacyColors legacyColors;

    /** The text run or the sequence being read. */
    private final StringBuilder pending = new StringBuilder();

    private State state = State.GROUND;
    private ControlString.Kind kind = ControlString.Kind.OSC;
    private int openerLength;
    private int parts;

    /** Set once a sequence has passed a limit and been reported. */
    private boolean skipping;

    /** Creates a parser that calls the listener for each element, on the thread that feeds it. */
    public AnsiParser(Consumer<? super Element> listener) {
        this(listener, LegacyColors.CONVERT);
    }

    /** Creates a parser with a choice of how colours such as {@code 38;5;208} are reported. */
    public AnsiParser(Consumer<? super Element> listener, LegacyColors legacyColors) {
        this.listener = listener;
        this.legacyColors = legacyColors;
    }

    /** Parses a whole input. */
    public static List<Element> parse(CharSequence input) {
        return parse(input, LegacyColors.CONVERT);
    }

    /** Parses a whole input, with a choice of how colours such as {@code 38;5;208} are reported. */
    public static List<Element> parse(CharSequence input, LegacyColors legacyColors) {
        List<Element> elements = new ArrayList<>();
        AnsiParser parser = new AnsiParser(elements::add, legacyColors);
        parser.feed(input);
        parser.end();
        return elements;
    }

    /** Reads a chunk. Text is held until its run ends, reaches 65,536 characters, or {@link #flush()} is called. */
    public void feed(CharSequence chunk) {
        for (int i = 0; i < chunk.length(); i++) {
            read(chunk.charAt(i));
        }
    }

    /** Delivers the text held so far, except a trailing high surrogate. An unfinished sequence keeps waiting. */
    public void flush() {
        if (state == State.GROUND && !pending.isEmpty()) {
            boolean halfPair = Character.isHighSurrogate(pending.charAt(pending.length() - 1));
            emitText(pending.length() - (halfPair ? 1 : 0));
        }
    }

    /** Ends the input and delivers all that is held. The parser can then be used again. */
    public void end() {
        while (state != State.GROUND) {
            abandonSequence();
        }
        emitText(pending.length());
    }

    private void read(char c) {
        if (state == State.GROUND) {
            readInGround(c);
        } else if (state == State.STRING_ESCAPE) {
            readAfterEscapeInString(c);
        } else if (c == ControlCode.CAN || c == ControlCode.SUB) {
            finish(new Malformed(pending.toString() + c, Reason.CANCELLED));
        } else if (state == State.STRING) {
            readInString(c);
        } else if (c == ControlCode.ESC || c > ControlCode.DEL) {
            abandonSequence();
            read(c);
        } else if (c < ' ' || c == ControlCode.DEL) {
            listener.accept(new Element.Control(c));
        } else if (state == State.ESCAPE) {
            readInEscape(c);
        } else {
            readInControlSequence(c);
        }
    }

    private void readInGround(char c) {
        if (!Character.isISOControl(c)) {
            pending.append(c);
            if (pending.length() >= MAX_TEXT) {
                flush();
            }
            return;
        }
        emitText(pending.length());
        if (c == ControlCode.ESC) {
            pending.append(c);
            state = State.ESCAPE;
        } else if (c < 0x80 || !open((char) (c - 0x40), c)) {
            listener.accept(new Element.Control(c));
        }
    }

    /** Starts what {@code ESC function}, or its C1 twin, introduces. Returns false if it introduces nothing. */
    private boolean open(char function, char written) {
        switch (function) {
            case '[' -> parts = 1;
            case ']' -> kind = ControlString.Kind.OSC;
            case 'P' -> kind = ControlString.Kind.DCS;
            case '_' -> kind = ControlString.Kind.APC;
            case '^' -> kind = ControlString.Kind.PM;
            case 'X' -> kind = ControlString.Kind.SOS;
            default -> {
                return false;
            }
        }
        state = function == '[' ? State.CONTROL_SEQUENCE : State.STRING;
        openerLength = pending.append(written).length();
        return true;
    }

    private void readInEscape(char c) {
        if (c < '0') {
            collect(c);
        } else if (pending.length() != 1 || !open(c, c)) {
            String raw = pending.append(c).toString();
            finish(new Element.EscapeSequence(raw, raw.substring(1)));
        }
    }

    private void readInControlSequence(char c) {
        if (c >= '@') {
            finish(ControlSequenceParser.read(pending.append(c).toString(), openerLength, legacyColors));
            return;
        }
        collect(c);
        if ((c == ';' || c == ':') && !skipping && ++parts > MAX_PARTS) {
            reportAndSkipRest(Reason.TOO_MANY_PARAMETERS);
        }
    }

    private void readInString(char c) {
        if (c == ControlCode.ESC) {
            state = State.STRING_ESCAPE;
        } else if (c == ControlCode.ST || (c == ControlCode.BEL && kind == ControlString.Kind.OSC)) {
            finishString(String.valueOf(c));
        } else if (c >= 0x80 && c <= 0x9f) {
            abandonSequence();
            read(c);
        } else {
            collect(c);
        }
    }

    private void readAfterEscapeInString(char c) {
        if (c == '\\') {
            finishString("\033\\");
        } else {
            abandonSequence();
            read(c);
        }
    }

    private void finishString(String terminator) {
        finish(new ControlString(pending + terminator, kind, pending.substring(openerLength)));
    }

    private void collect(char c) {
        if (skipping) {
            return;
        }
        if (pending.length() - openerLength < MAX_LENGTH) {
            pending.append(c);
        } else {
            reportAndSkipRest(Reason.TOO_LONG);
        }
    }

    private void reportAndSkipRest(Reason reason) {
        skipping = true;
        String start = pending.toString();
        // Two characters stay, so that what follows is not taken for the byte right after ESC.
        pending.setLength(2);
        pending.trimToSize();
        listener.accept(new Malformed(start, reason));
    }

    /** Gives up on the open sequence. A string's body holds no opener, so reading it again stays linear. */
    private void abandonSequence() {
        boolean string = state == State.STRING || state == State.STRING_ESCAPE;
        int lost = string ? openerLength : pending.length();
        String rest = (skipping ? "" : pending.substring(lost)) + (state == State.STRING_ESCAPE ? "\033" : "");
        finish(new Malformed(pending.substring(0, lost), Reason.UNTERMINATED));
        feed(rest);
    }

    private void finish(Element element) {
        boolean reported = skipping;
        state = State.GROUND;
        skipping = false;
        openerLength = 0;
        pending.setLength(0);
        if (!reported) {
            listener.accept(element);
        }
    }

    private void emitText(int length) {
        if (length > 0) {
            String text = pending.substring(0, length);
            pending.delete(0, length);
            listener.accept(new Element.Text(text));
        }
    }
}
