package dev.ansigate.logback.internal.analyze;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.classic.pattern.KeyValuePairConverter;
import ch.qos.logback.classic.pattern.LevelConverter;
import ch.qos.logback.classic.pattern.MDCConverter;
import ch.qos.logback.classic.pattern.MaskedKeyValuePairConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.NamedConverter;
import ch.qos.logback.classic.pattern.RelativeTimeConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.FormattingConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import ch.qos.logback.core.pattern.color.ForegroundCompositeConverterBase;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.StyleConverter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers questions about a whole pattern: whether it may hide text, has styles, or names MDC keys. */
public final class PatternInspection {
    private PatternInspection() {}

    /** Whether the pattern asks for any colour at all. */
    public static boolean hasStyle(ConverterChain chain) {
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (each instanceof StyleConverter
                    || each instanceof ForegroundCompositeConverterBase
                    || each.getClass().getName().equals(PatternPartReader.BOOTS_COLOR)
                    || each.getClass().getSuperclass().getName().equals(PatternPartReader.BOOTS_COLOR)
                    || (each.getClass() == LiteralConverter.class
                            && SequenceScanner.containsSequence(each.convert(null)))) {
                return true;
            }
        }
        return false;
    }

    public static boolean showsKeyValues(ConverterChain chain) {
        return chain.all().stream()
                .anyMatch(each -> each instanceof KeyValuePairConverter || each instanceof MaskedKeyValuePairConverter);
    }

    /** Returns why the pattern may be hiding text that the compact layout would show, or null if it hides nothing. */
    public static @Nullable String reasonItMayMask(ConverterChain chain) {
        boolean message = false;
        boolean throwable = false;
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (!ConverterChain.isBuiltIn(each)) {
                return "the converter " + each.getClass().getName() + " may hide something";
            }
            if (each instanceof ReplacingCompositeConverter) {
                return "%replace may hide something";
            }
            if (each instanceof MaskedKeyValuePairConverter) {
                return "%maskedKvp hides values";
            }
            if (each instanceof LiteralConverter && each.convert(null).startsWith(PatternPartReader.LOGBACKS_ERROR)) {
                return "an unknown word may have been meant as a mask";
            }
            if (each instanceof ThrowableProxyConverter trace && !ConverterChain.printsWholeTraces(trace)) {
                return "the pattern cuts or filters stack traces";
            }
            if (cutsEventText(each)) {
                return "a width in the pattern cuts event text";
            }
            message |= each instanceof MessageConverter;
            throwable |= each instanceof ThrowableProxyConverter;
        }
        return !message
                ? "the pattern leaves the message out"
                : !throwable
                        ? "the pattern leaves stack traces out"
                        : chain.isBroken() ? "a broken word may have been meant as a mask" : null;
    }

    /**
     * Returns whether the pattern prints the level, the time or the logger. A pattern with none of the three is more
     * likely to write data for a program than a log.
     */
    public static boolean hasLevelTimeOrLogger(ConverterChain chain) {
        return chain.all().stream()
                .anyMatch(each -> each instanceof LevelConverter
                        || each instanceof DateConverter
                        || each instanceof RelativeTimeConverter
                        || each instanceof NamedConverter);
    }

    /** Returns the pattern's converters of caller data, such as {@code %line}, each keyed by a label for its value. */
    public static Map<String, Converter<ILoggingEvent>> callerConverters(ConverterChain chain) {
        Map<String, Converter<ILoggingEvent>> found = new LinkedHashMap<>();
        for (Converter<ILoggingEvent> each : chain.all()) {
            String type = each.getClass().getSimpleName();
            if (ConverterChain.isBuiltIn(each) && type.contains("Caller")) {
                found.put(type.replaceFirst("(OfCaller|Data)Converter", "").toLowerCase(Locale.ROOT), each);
            }
        }
        return found;
    }

    /**
     * Returns the MDC keys that the pattern names, as in {@code %X{tenant}}. The set is empty if the pattern names
     * none, or prints the whole MDC.
     */
    public static Set<String> namedMdcKeys(ConverterChain chain) {
        Set<String> keys = new HashSet<>();
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (each instanceof MDCConverter mdc) {
                if (mdc.getFirstOption() == null) {
                    return Set.of();
                }
                keys.add(mdc.getFirstOption().split(":-", 2)[0]);
            }
        }
        return keys;
    }

    private static boolean cutsEventText(Converter<ILoggingEvent> converter) {
        if (!(converter instanceof FormattingConverter<ILoggingEvent> word)
                || word.getFormattingInfo() == null
                || word.getFormattingInfo().getMax() == Integer.MAX_VALUE) {
            return false;
        }
        List<Converter<ILoggingEvent>> cut = word instanceof CompositeConverter<ILoggingEvent> composite
                ? ConverterChain.from(composite.getChildConverter()).all()
                : List.of(word);
        return cut.stream()
                .anyMatch(each -> each instanceof MessageConverter
                        || each instanceof MDCConverter
                        || each instanceof KeyValuePairConverter
                        || each instanceof ThrowableProxyConverter);
    }
}
