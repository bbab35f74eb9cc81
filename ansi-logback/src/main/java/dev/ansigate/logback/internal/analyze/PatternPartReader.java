package dev.ansigate.logback.internal.analyze;

import ch.qos.logback.classic.pattern.LineSeparatorConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormattingConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logback.internal.parse.StyleConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a chain of converters as parts, and picks out the converters that only mean a style. */
public final class PatternPartReader {

    static final String BOOTS_COLOR = "org.springframework.boot.logging.logback.ColorConverter";
    static final String LOGBACKS_ERROR = "%PARSER_ERROR[";

    private final ConverterChain chain;
    private final Consumer<String> problems;

    private PatternPartReader(ConverterChain chain, Consumer<String> problems) {
        this.chain = chain;
        this.problems = problems;
    }

    /**
     * Returns the parts of the pattern, or null if it cannot be taken apart, because one of its converters may edit the
     * text that earlier converters have written.
     */
    public static @Nullable List<PatternPart> of(ConverterChain chain, Consumer<String> problems) {
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (!(each instanceof FormattingConverter) && each.getClass() != LiteralConverter.class) {
                return null;
            }
        }
        return new PatternPartReader(chain, problems).parts(chain.topLevel());
    }

    private List<PatternPart> parts(List<Converter<ILoggingEvent>> converters) {
        List<PatternPart> parts = new ArrayList<>();
        for (Converter<ILoggingEvent> each : converters) {
            parts.add(
                    each instanceof FormattingConverter<ILoggingEvent> word
                            ? partOf(word)
                            : literal(each.convert(null)));
        }
        return parts;
    }

    private PatternPart literal(String text) {
        if (text.startsWith(LOGBACKS_ERROR) && text.endsWith("]")) {
            problems.accept("%" + text.substring(LOGBACKS_ERROR.length(), text.length() - 1)
                    + " is not a conversion word of this kind, so neither it nor its body is printed");
        }
        return new PatternPart.Literal(text);
    }

    private PatternPart partOf(FormattingConverter<ILoggingEvent> converter) {
        if (FirstEventReporter.classOf(converter) == LineSeparatorConverter.class
                && converter.getFormattingInfo() == null) {
            return new PatternPart.Literal(CoreConstants.LINE_SEPARATOR);
        }
        ConverterCall call = new ConverterCall(converter, chain.keywordOf(converter), problems);
        if (converter instanceof CompositeConverter<ILoggingEvent> composite) {
            PatternPart styled = styled(composite);
            if (styled != null) {
                return styled;
            }
            if (composite.getChildConverter() != null && LogbackReflection.onlyTransforms(composite)) {
                return new PatternPart.Composite(call, composite, body(composite));
            }
        }
        return new PatternPart.Value(call, ConverterCache.of(converter));
    }

    private @Nullable PatternPart styled(CompositeConverter<ILoggingEvent> converter) {
        String type = converter.getClass().getName();
        if (converter instanceof StyleConverter word) {
            return word.lastsUntilReset()
                    ? new PatternPart.StyleChange(word.words())
                    : styled(word.isClr() ? PatternPart.Dialect.CLR : PatternPart.Dialect.ANSI, word.words(), word);
        }
        if (type.equals(BOOTS_COLOR)) {
            return styled(PatternPart.Dialect.CLR, String.join(",", LogbackReflection.options(converter)), converter);
        }
        if (converter.getClass() == IdentityCompositeConverter.class) {
            return styled(PatternPart.Dialect.GROUP, "none", converter);
        }
        if (!type.startsWith("ch.qos.logback.") || !type.contains(".pattern.color.")) {
            return null;
        }
        String color = type.substring(type.lastIndexOf('.') + 1).replace("CompositeConverter", "");
        return switch (color) {
            case "Highlighting" -> styled(PatternPart.Dialect.HIGHLIGHT, "", converter);
            case "Gray" -> styled(PatternPart.Dialect.ANSI, "bright-black", converter);
            default -> styled(PatternPart.Dialect.ANSI, color.replace("Bold", "bold "), converter);
        };
    }

    private PatternPart styled(PatternPart.Dialect dialect, String words, CompositeConverter<ILoggingEvent> converter) {
        return new PatternPart.Styled(dialect, words, converter.getFormattingInfo(), body(converter));
    }

    private List<PatternPart> body(CompositeConverter<ILoggingEvent> composite) {
        return parts(ConverterChain.listFrom(composite.getChildConverter()));
    }
}
