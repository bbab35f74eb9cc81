package dev.ansigate.parse;

import java.util.List;

/**
 * One piece of parsed input. Within the parser's limits, the {@link #raw()} texts of the elements hold every
 * character of the input. A control that stood inside a sequence comes just before that sequence.
 *
 * <pre>{@code
 * for (Element element : AnsiParser.parse(output)) {
 *     if (element instanceof Element.Text text) {
 *         System.out.print(text.raw());
 *     }
 * }
 * }</pre>
 */
public sealed interface Element {

    /** The characters that this element was read from. */
    String raw();

    /** Printable characters. */
    record Text(String raw) implements Element {}

    /** One C0 or C1 control that starts no sequence, or DEL. See {@link ControlCode}. */
    record Control(char code) implements Element {
        @Override
        public String raw() {
            return String.valueOf(code);
        }
    }

    /** ESC and a function: any intermediate bytes, then the final byte. */
    record EscapeSequence(String raw, String function) implements Element {}

    /** CSI, parameters and a function: any intermediate bytes, then the final byte. See {@link ControlFunction}. */
    record ControlSequence(String raw, List<Parameter> parameters, String function) implements Element {

        public ControlSequence {
            parameters = List.copyOf(parameters);
        }

        /** The first part of a parameter, or the default if it is missing. */
        public int parameter(int index, int defaultValue) {
            return index < parameters.size() ? parameters.get(index).part(0, defaultValue) : defaultValue;
        }
    }

    /** A control sequence whose parameter string starts with one of {@code <=>?}, and so has no standard form. */
    record PrivateControlSequence(String raw, String parameters, String function) implements Element {}

    /** An opener, a payload and a terminator: ST, or for OSC also BEL. */
    record ControlString(String raw, Kind kind, String payload) implements Element {

        /** The opener. */
        public enum Kind {
            OSC,
            DCS,
            APC,
            PM,
            SOS
        }
    }

    /** Input that starts like a sequence but is not a valid one. */
    record Malformed(String raw, Reason reason) implements Element {

        /** What is wrong. */
        public enum Reason {
            /** CAN or SUB ended it, and is its last character. */
            CANCELLED,
            /**
             * The input ended, another sequence began, or a character came that no sequence may hold. Of a control
             * string, only the opener is malformed; what followed it is parsed as ordinary input.
             */
            UNTERMINATED,
            /** Its bytes are in an order that the grammar forbids. */
            INVALID,
            /** It has more than 256 parameters and parts. The raw text is its start; the rest is skipped. */
            TOO_MANY_PARAMETERS,
            /** It has more than 1,048,576 characters. The raw text is its start; the rest is skipped. */
            TOO_LONG
        }
    }
}
