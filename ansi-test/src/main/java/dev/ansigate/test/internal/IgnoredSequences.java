package dev.ansigate.test.internal;

import dev.ansigate.parse.ColorFormat;
import dev.ansigate.parse.ControlFunction;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.Parameter;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.parse.SgrSelector;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The valid sequences that change nothing on the screen: queries, and settings of the keyboard and the window. The
 * virtual console accepts these silently, whereas it throws on an unknown sequence.
 */
final class IgnoredSequences {
    private static final Set<String> ESCAPES = Set.of("=", ">", "\\", "Z", "%G", "%@", " F", " G");
    private static final Set<Integer> WINDOW_REPORTS_AND_TITLE_STACK =
            Set.of(11, 13, 14, 15, 16, 18, 19, 20, 21, 22, 23);

    /** Each is the first character of the parameters, and the function. */
    private static final Set<String> PRIVATE =
            Set.of(">c", "=c", "?n", "?$p", ">q", ">m", "?m", ">n", "?u", ">u", "<u", "=u");

    /** Icon name, directory, notifications, clipboard, marks of shells, the cursor's colour, and the queries and resets of colours. */
    private static final Pattern COMMANDS =
            Pattern.compile("(?s)(?:1|7|9|12|22|52|133|633|777);.*|(?:4;\\d+|1\\d);\\?|104(?:;.*)?|11\\d;?");

    private IgnoredSequences() {}

    static boolean contains(Element element) {
        if (element instanceof Element.Control control) {
            return "\0\005\007\021\023\177".indexOf(control.code()) >= 0;
        }
        if (element instanceof Element.EscapeSequence escape) {
            return ESCAPES.contains(escape.function());
        }
        if (element instanceof Element.PrivateControlSequence sequence) {
            return PRIVATE.contains(sequence.parameters().charAt(0) + sequence.function());
        }
        if (element instanceof Element.ControlString string) {
            return string.kind() == Element.ControlString.Kind.OSC
                    ? COMMANDS.matcher(string.payload()).matches()
                    : string.kind() == Element.ControlString.Kind.DCS
                            && (string.payload().startsWith("$q")
                                    || string.payload().startsWith("+q"));
        }
        return element instanceof Element.ControlSequence sequence
                && switch (sequence.function()) {
                    case ControlFunction.DA, " q", "$p" -> true;
                    case ControlFunction.DSR -> sequence.parameter(0, 0) == 5 || sequence.parameter(0, 0) == 6;
                    case "t" -> WINDOW_REPORTS_AND_TITLE_STACK.contains(sequence.parameter(0, 0));
                    default -> false;
                };
    }

    /** Whether an SGR parameter is valid, although a style has no place for it. */
    static boolean containsSgrParameter(Parameter parameter) {
        int selector = parameter.part(0, 0);
        if (selector == SgrSelector.SET_FOREGROUND
                || selector == SgrSelector.SET_BACKGROUND
                || selector == SgrSelector.SET_UNDERLINE_COLOR) {
            return parameter.part(1, -1) == ColorFormat.PRIVATE
                    || SgrReader.color(parameter).isPresent();
        }
        return (selector >= SgrSelector.PRIMARY_FONT && selector <= SgrSelector.FRAKTUR)
                || selector == SgrSelector.PROPORTIONAL_SPACING
                || (selector >= SgrSelector.NOT_PROPORTIONAL_SPACING && selector <= SgrSelector.NOT_OVERLINED)
                || (selector >= SgrSelector.DEFAULT_UNDERLINE_COLOR && selector <= SgrSelector.NOT_IDEOGRAM_MARKED);
    }
}
