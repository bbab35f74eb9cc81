package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.pattern.LineSeparatorConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormattingConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import dev.ansigate.internal.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a chain of converters as parts, and picks out the converters that only mean a style. */
public final class Parts {

    private static final String BOOTS_COLOR = "org.springframework.boot.logging.logback.ColorConverter";
    static final String LOGBACKS_ERROR = "%PARSER_ERROR[";

    private final Chain chain;
    private final Consumer<String> problems;

    private Parts(Chain chain, Consumer<String> problems) {
        this.chain = chain;
        this.problems = problems;
    }

    /** Null if a converter works on the line that those before it have written, so that it cannot be taken apart. */
    public static @Nullable List<Part> of(Chain chain, Consumer<String> problems) {
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (!(each instanceof FormattingConverter) && each.getClass() != LiteralConverter.class) {
                return null;
            }
        }
        return new Parts(chain, problems).parts(chain.links());
    }

    /** Whether the pattern asks for any colour at all. */
    public static boolean hasStyle(Chain chain) {
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (each instanceof StyleWord
                    || each instanceof ForegroundCompositeConverterBase
                    || each.getClass().getName().equals(BOOTS_COLOR)
                    || each.getClass().getSuperclass().getName().equals(BOOTS_COLOR)
                    || (each.getClass() == LiteralConverter.class && Texts.hasSequence(each.convert(null)))) {
                return true;
            }
        }
        return false;
    }

    private List<Part> parts(List<Converter<ILoggingEvent>> converters) {
        List<Part> parts = new ArrayList<>();
        for (Converter<ILoggingEvent> each : converters) {
            parts.add(
                    each instanceof FormattingConverter<ILoggingEvent> word
                            ? partOf(word)
                            : literal(each.convert(null)));
        }
        return parts;
    }

    private Part literal(String text) {
        if (text.startsWith(LOGBACKS_ERROR) && text.endsWith("]")) {
            problems.accept("%" + text.substring(LOGBACKS_ERROR.length(), text.length() - 1)
                    + " is not a conversion word of this kind, so neither it nor its body is printed");
        }
        return new Part.Literal(text);
    }

    private Part partOf(FormattingConverter<ILoggingEvent> converter) {
        if (StandIn.classOf(converter) == LineSeparatorConverter.class && converter.getFormattingInfo() == null) {
            return new Part.Literal(CoreConstants.LINE_SEPARATOR);
        }
        Source source = new Source(converter, chain.keywordOf(converter), problems);
        if (converter instanceof CompositeConverter<ILoggingEvent> composite) {
            Part styled = styled(composite);
            if (styled != null) {
                return styled;
            }
            if (composite.getChildConverter() != null && LogbackFields.onlyTransforms(composite)) {
                return new Part.Composite(source, composite, body(composite));
            }
        }
        return new Part.Value(source, KnownValues.of(converter));
    }

    private @Nullable Part styled(CompositeConverter<ILoggingEvent> converter) {
        String type = converter.getClass().getName();
        if (converter instanceof StyleWord word) {
            return word.lastsUntilReset()
                    ? new Part.Switch(word.words())
                    : styled(word.isClr() ? Part.Dialect.CLR : Part.Dialect.ANSI, word.words(), word);
        }
        if (type.equals(BOOTS_COLOR)) {
            return styled(Part.Dialect.CLR, String.join(",", LogbackFields.options(converter)), converter);
        }
        if (converter.getClass() == IdentityCompositeConverter.class) {
            return styled(Part.Dialect.GROUP, "none", converter);
        }
        if (!type.startsWith("ch.qos.logback.") || !type.contains(".pattern.color.")) {
            return null;
        }
        String color = type.substring(type.lastIndexOf('.') + 1).replace("CompositeConverter", "");
        return switch (color) {
            case "Highlighting" -> styled(Part.Dialect.HIGHLIGHT, "", converter);
            case "Gray" -> styled(Part.Dialect.ANSI, "bright-black", converter);
            default -> styled(Part.Dialect.ANSI, color.replace("Bold", "bold "), converter);
        };
    }

    private Part styled(Part.Dialect dialect, String words, CompositeConverter<ILoggingEvent> converter) {
        return new Part.Styled(dialect, words, converter.getFormattingInfo(), body(converter));
    }

    private List<Part> body(CompositeConverter<ILoggingEvent> composite) {
        return parts(Chain.linksFrom(composite.getChildConverter()));
    }
}
