package dev.ansigate.parse;

import dev.ansigate.parse.AnsiParser.LegacyColors;
import dev.ansigate.parse.Element.Malformed;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Splits a complete CSI sequence, as {@link AnsiParser} has delimited it, into its parameters and its function. */
final class ControlSequenceParser {

    private ControlSequenceParser() {}

    static Element read(String raw, int start, LegacyColors legacyColors) {
        int last = raw.length() - 1;
        int end = start;
        boolean standard = true;
        for (; end < last && raw.charAt(end) >= '0'; end++) {
            standard &= raw.charAt(end) <= ';';
        }
        for (int i = end; i < last; i++) {
            if (raw.charAt(i) >= '0') {
                return new Malformed(raw, Malformed.Reason.INVALID);
            }
        }
        String function = raw.substring(end);
        if (!standard) {
            return raw.charAt(start) > ';'
                    ? new Element.PrivateControlSequence(raw, raw.substring(start, end), function)
                    : new Malformed(raw, Malformed.Reason.INVALID);
        }
        List<Parameter> parameters = start == end ? List.of() : parameters(raw, start, end);
        boolean convert = legacyColors == LegacyColors.CONVERT && function.equals(ControlFunction.SGR);
        return new Element.ControlSequence(raw, convert ? withStandardColors(parameters) : parameters, function);
    }

    private static List<Parameter> parameters(String raw, int start, int end) {
        List<Parameter> parameters = new ArrayList<>();
        List<Integer> parts = new ArrayList<>();
        long value = Parameter.MISSING;
        for (int i = start; i <= end; i++) {
            char c = i < end ? raw.charAt(i) : ';';
            if (c <= '9') {
                value = Math.min(Integer.MAX_VALUE, Math.max(0, value) * 10 + (c - '0'));
                continue;
            }
            parts.add((int) value);
            value = Parameter.MISSING;
            if (c == ';') {
                parameters.add(new Parameter(parts));
                parts.clear();
            }
        }
        return parameters;
    }

    /** Joins each colour that was spread over several parameters into one. */
    static List<Parameter> withStandardColors(List<Parameter> parameters) {
        List<Parameter> joined = new ArrayList<>(parameters.size());
        Iterator<Parameter> rest = parameters.iterator();
        while (rest.hasNext()) {
            Parameter parameter = rest.next();
            boolean legacy = parameter.parts().size() == 1 && selectsColor(parameter.part(0, 0)) && rest.hasNext();
            joined.add(legacy ? joinColor(parameter, rest) : parameter);
        }
        return joined;
    }

    private static boolean selectsColor(int selector) {
        return selector == SgrSelector.SET_FOREGROUND
                || selector == SgrSelector.SET_BACKGROUND
                || selector == SgrSelector.SET_UNDERLINE_COLOR;
    }

    private static Parameter joinColor(Parameter selector, Iterator<Parameter> rest) {
        Parameter format = rest.next();
        List<Integer> parts = new ArrayList<>(selector.parts());
        parts.addAll(format.parts());
        int values = format.parts().size() > 1
                ? 0
                : switch (format.part(0, 0)) {
                    case ColorFormat.RGB, ColorFormat.CMY -> 3;
                    case ColorFormat.CMYK -> 4;
                    case ColorFormat.INDEXED -> 1;
                    default -> 0;
                };
        if (values > 1) {
            parts.add(Parameter.MISSING); // the colour space, which the legacy form leaves out
        }
        for (int i = 0; i < values && rest.hasNext(); i++) {
            parts.add(rest.next().parts().get(0));
        }
        // Without its last values, the colour space would be taken for the first of them.
        while (values > 1 && parts.size() < 3 + values) {
            parts.add(Parameter.MISSING);
        }
        return new Parameter(parts);
    }
}
