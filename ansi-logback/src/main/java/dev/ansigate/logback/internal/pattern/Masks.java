package dev.ansigate.logback.internal.pattern;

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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what in a pattern may be hiding text that the compact layout would show. */
public final class Masks {
    private Masks() {}

    /** The reason in words, or null if the pattern hides nothing. */
    public static @Nullable String in(Chain chain) {
        boolean message = false;
        boolean throwable = false;
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (!Chain.isStock(each)) {
                return "the converter " + each.getClass().getName() + " may hide something";
            }
            if (each instanceof ReplacingCompositeConverter) {
                return "%replace may hide something";
            }
            if (each instanceof MaskedKeyValuePairConverter) {
                return "%maskedKvp hides values";
            }
            if (each instanceof LiteralConverter && each.convert(null).startsWith(Parts.LOGBACKS_ERROR)) {
                return "an unknown word may have been meant as a mask";
            }
            if (each instanceof ThrowableProxyConverter trace && !Chain.printsWholeTraces(trace)) {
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

    /** A pattern without any of them is more likely to write data than a log. */
    public static boolean hasLevelTimeOrLogger(Chain chain) {
        return chain.all().stream()
                .anyMatch(each -> each instanceof LevelConverter
                        || each instanceof DateConverter
                        || each instanceof RelativeTimeConverter
                        || each instanceof NamedConverter);
    }

    /** The keys that the pattern names, as in {@code %X{tenant}}. It is empty if it names none, or prints the whole MDC. */
    public static Set<String> namedMdcKeys(Chain chain) {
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
                ? Chain.from(composite.getChildConverter()).all()
                : List.of(word);
        return cut.stream()
                .anyMatch(each -> each instanceof MessageConverter
                        || each instanceof MDCConverter
                        || each instanceof KeyValuePairConverter
                        || each instanceof ThrowableProxyConverter);
    }
}
