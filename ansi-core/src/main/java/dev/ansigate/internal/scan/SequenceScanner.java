package dev.ansigate.internal.scan;

import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.ControlCode;
import dev.ansigate.parse.ControlFunction;
import dev.ansigate.parse.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds escape sequences in a whole string, by the rules of {@link AnsiParser} but without building elements. Having
 * the whole string, it needs no limit on their length.
 */
public final class SequenceScanner {

    private static final String C1_OPENERS = "\u0090\u0098\u009b\u009d\u009e\u009f";

    /** Many terminals' {@code sgr0} ends in this control, so right after a sequence it counts as a part of it. */
    public static final char SHIFT_IN = 0x0f;

    private SequenceScanner() {}

    public static boolean isOpener(char c) {
        return c == ControlCode.ESC || (c >= ControlCode.DCS && c <= ControlCode.APC && C1_OPENERS.indexOf(c) >= 0);
    }

    /** Whether the text holds any sequence. */
    public static boolean containsSequence(String text) {
        return text.indexOf(ControlCode.ESC) >= 0 || hasC1Opener(text);
    }

    /** Where the next sequence starts, or -1. */
    public static int next(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (isOpener(text.charAt(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Where the sequence that opens at {@code start} ends. An unterminated control string ends after its opener. */
    public static int end(String text, int start) {
        int body = start + 1;
        char function = (char) (text.charAt(start) - 0x40);
        if (text.charAt(start) == ControlCode.ESC) {
            while (body < text.length() && isExecutedInsideSequence(text.charAt(body))) {
                body++;
            }
            if (body == text.length()) {
                return body;
            }
            function = text.charAt(body++);
        }
        return switch (function) {
            case '[' -> finalByteEnd(text, body, '@');
            case ']', 'P', 'X', '^', '_' -> stringEnd(text, body, function);
            default -> finalByteEnd(text, body - 1, '0');
        };
    }

    /** Where the text goes on after a sequence that ends at {@code end} and is left out. */
    public static int skipShiftIn(String text, int end) {
        return end < text.length() && text.charAt(end) == SHIFT_IN ? end + 1 : end;
    }

    /** The text without its sequences. Controls that stood inside one are kept, as a terminal would act on them. */
    public static String strip(String text) {
        // String.indexOf is vectorised, and ESC is nearly always the only opener.
        boolean c1 = hasC1Opener(text);
        int start = c1 ? next(text, 0) : text.indexOf(ControlCode.ESC);
        if (start < 0) {
            return text;
        }
        char[] kept = new char[text.length()];
        int length = 0;
        int from = 0;
        while (start >= 0) {
            text.getChars(from, start, kept, length);
            length += start - from;
            from = end(text, start);
            for (int i = start + 1; i < from && !startsPayload(text, start, i); i++) {
                if (isExecutedInsideSequence(text.charAt(i))) {
                    kept[length++] = text.charAt(i);
                }
            }
            from = skipShiftIn(text, from);
            start = c1 ? next(text, from) : text.indexOf(ControlCode.ESC, from);
        }
        text.getChars(from, text.length(), kept, length);
        return new String(kept, 0, length + text.length() - from);
    }

    /** The sequence as an element, or null if it is not one whole element. */
    public static @Nullable Element parse(String text, int start, int end) {
        List<Element> elements = AnsiParser.parse(text.substring(start, end));
        return elements.size() == 1 ? elements.get(0) : null;
    }

    public static Element.@Nullable ControlSequence asSgr(@Nullable Element element) {
        return element instanceof Element.ControlSequence sequence
                        && sequence.function().equals(ControlFunction.SGR)
                ? sequence
                : null;
    }

    /** The target of an OSC 8 sequence: empty if it ends a link, null if the element is something else. */
    public static @Nullable String linkTarget(@Nullable Element element) {
        if (element instanceof Element.ControlString string
                && string.kind() == Element.ControlString.Kind.OSC
                && string.payload().startsWith("8;")) {
            int separator = string.payload().indexOf(';', 2);
            return separator < 0 ? null : string.payload().substring(separator + 1);
        }
        return null;
    }

    /** Whether the payload of a control string starts at {@code index}, in the sequence that opens at {@code start}. */
    private static boolean startsPayload(String text, int start, int index) {
        char previous = text.charAt(index - 1);
        return index - 1 == start
                ? previous != ControlCode.ESC && previous != ControlCode.CSI
                : previous >= '@' && previous != '[' && previous != ControlCode.DEL;
    }

    private static boolean hasC1Opener(String text) {
        for (int i = 0; i < C1_OPENERS.length(); i++) {
            if (text.indexOf(C1_OPENERS.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isExecutedInsideSequence(char c) {
        return c < ' ' ? c != ControlCode.ESC && !cancels(c) : c == ControlCode.DEL;
    }

    private static boolean cancels(char c) {
        return c == ControlCode.CAN || c == ControlCode.SUB;
    }

    private static int finalByteEnd(String text, int from, char firstFinal) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ControlCode.ESC || c > ControlCode.DEL) {
                return i;
            }
            if ((c >= firstFinal && c != ControlCode.DEL) || cancels(c)) {
                return i + 1;
            }
        }
        return text.length();
    }

    private static int stringEnd(String text, int body, char function) {
        for (int i = body; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ControlCode.ST || cancels(c) || (c == ControlCode.BEL && function == ']')) {
                return i + 1;
            }
            if (c == ControlCode.ESC || (c >= 0x80 && c <= 0x9f)) {
                return text.startsWith("\033\\", i) ? i + 2 : body;
            }
        }
        return body;
    }
}
