package dev.ansigate.parse;

import dev.ansigate.parse.Element.ControlSequence;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an SGR sequence does to a {@link Style}.
 *
 * <pre>{@code
 * var sgr = (Element.ControlSequence) AnsiParser.parse("\033[1;38;5;208m").get(0);
 * SgrReader.apply(Style.NONE, sgr); // bold color(208)
 * }</pre>
 */
public final class SgrReader {

    private SgrReader() {}

    /** The style after the sequence. Parameters that a style cannot hold are ignored. */
    public static Style apply(Style style, ControlSequence sgr) {
        return apply(style, sgr, unknown -> {});
    }

    /**
     * The style after the sequence. A reset unsets, so the default and transparent colours come back as unset. A link
     * is kept, since SGR does not end it.
     *
     * @param unknown told of each parameter that is not valid, or that a style cannot hold
     * @throws IllegalArgumentException if the sequence is not SGR
     */
    public static Style apply(Style style, ControlSequence sgr, Consumer<Parameter> unknown) {
        if (!sgr.function().equals(ControlFunction.SGR)) {
            throw new IllegalArgumentException("Not an SGR sequence: its function is '" + sgr.function() + "'");
        }
        if (sgr.parameters().isEmpty()) {
            return Style.NONE.linkTo(style.link());
        }
        Style result = style;
        for (Parameter parameter : ControlSequenceParser.withStandardColors(sgr.parameters())) {
            Style next = apply(result, parameter);
            if (next == null) {
                unknown.accept(parameter);
            } else {
                result = next;
            }
        }
        return result;
    }

    /** The colour that a parameter such as {@code 38:5:208} selects; empty if it is not valid. */
    public static Optional<Color> color(Parameter parameter) {
        int format = parameter.part(1, ColorFormat.PRIVATE);
        int count = format == ColorFormat.INDEXED ? 1 : format == ColorFormat.CMYK ? 4 : 3;
        // Many programs leave the colour space out altogether, as in 38:2:r:g:b.
        int first = format == ColorFormat.INDEXED || parameter.parts().size() == 2 + count ? 2 : 3;
        int[] values = new int[4];
        for (int i = 0; i < count; i++) {
            values[i] = parameter.part(first + i, 0);
            if (values[i] > 255) {
                return Optional.empty();
            }
        }
        return switch (format) {
            case ColorFormat.TRANSPARENT -> Optional.of(Color.DEFAULT);
            case ColorFormat.INDEXED -> Optional.of(Color.indexed(values[0]));
            case ColorFormat.RGB -> Optional.of(Color.rgb(values[0], values[1], values[2]));
            case ColorFormat.CMY, ColorFormat.CMYK ->
                Optional.of(Color.rgb(
                        cmykToRgbChannel(values[0], values[3]),
                        cmykToRgbChannel(values[1], values[3]),
                        cmykToRgbChannel(values[2], values[3])));
            default -> Optional.empty();
        };
    }

    private static int cmykToRgbChannel(int ink, int black) {
        return Math.round((255 - ink) * (255 - black) / 255f);
    }

    private static @Nullable Style apply(Style style, Parameter parameter) {
        int selector = parameter.part(0, SgrSelector.RESET);
        return switch (selector) {
            case SgrSelector.RESET -> Style.NONE.linkTo(style.link());
            case SgrSelector.BOLD -> style.with(Attribute.BOLD);
            case SgrSelector.DIM -> style.with(Attribute.DIM);
            case SgrSelector.ITALIC -> style.with(Attribute.ITALIC);
            case SgrSelector.UNDERLINE, SgrSelector.DOUBLE_UNDERLINE ->
                parameter.part(1, 1) == 0 ? style.without(Attribute.UNDERLINE) : style.with(Attribute.UNDERLINE);
            case SgrSelector.BLINK, SgrSelector.RAPID_BLINK -> style.with(Attribute.BLINK);
            case SgrSelector.INVERSE -> style.with(Attribute.INVERSE);
            case SgrSelector.HIDDEN -> style.with(Attribute.HIDDEN);
            case SgrSelector.STRIKETHROUGH -> style.with(Attribute.STRIKETHROUGH);
            case SgrSelector.NORMAL_INTENSITY -> style.without(Attribute.BOLD).without(Attribute.DIM);
            case SgrSelector.NOT_ITALIC -> style.without(Attribute.ITALIC);
            case SgrSelector.NOT_UNDERLINED -> style.without(Attribute.UNDERLINE);
            case SgrSelector.NOT_BLINKING -> style.without(Attribute.BLINK);
            case SgrSelector.NOT_INVERSE -> style.without(Attribute.INVERSE);
            case SgrSelector.NOT_HIDDEN -> style.without(Attribute.HIDDEN);
            case SgrSelector.NOT_STRIKETHROUGH -> style.without(Attribute.STRIKETHROUGH);
            case SgrSelector.SET_FOREGROUND ->
                color(parameter).map(c -> style.fg(unlessDefault(c))).orElse(null);
            case SgrSelector.SET_BACKGROUND ->
                color(parameter).map(c -> style.bg(unlessDefault(c))).orElse(null);
            case SgrSelector.DEFAULT_FOREGROUND -> style.fg(null);
            case SgrSelector.DEFAULT_BACKGROUND -> style.bg(null);
            default -> withNamedColor(style, selector);
        };
    }

    private static @Nullable Color unlessDefault(Color color) {
        return color.equals(Color.DEFAULT) ? null : color;
    }

    private static @Nullable Style withNamedColor(Style style, int selector) {
        int index = selector % 10;
        return index > 7
                ? null
                : switch (selector - index) {
                    case SgrSelector.FOREGROUND_BLACK -> style.fg(Color.named(index));
                    case SgrSelector.BACKGROUND_BLACK -> style.bg(Color.named(index));
                    case SgrSelector.FOREGROUND_BRIGHT_BLACK -> style.fg(Color.named(index + 8));
                    case SgrSelector.BACKGROUND_BRIGHT_BLACK -> style.bg(Color.named(index + 8));
                    default -> null;
                };
    }
}
