package dev.ansigate.logback.internal.parse;

import ch.qos.logback.classic.pattern.CallerDataConverter;
import ch.qos.logback.classic.pattern.LocalSequenceNumberConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The started converters of a pattern, created either by Logback or by {@link ConverterChainBuilder}. */
public final class ConverterChain {

    private final List<Converter<ILoggingEvent>> topLevel;
    private final Map<Converter<?>, String> keywords;

    ConverterChain(@Nullable Converter<ILoggingEvent> head, Map<Converter<?>, String> keywords) {
        this.topLevel = listFrom(head);
        this.keywords = keywords;
    }

    /** Returns the chain of converters that Logback has created, as they are linked from {@code head} now. */
    public static ConverterChain from(@Nullable Converter<ILoggingEvent> head) {
        return new ConverterChain(head, Map.of());
    }

    public static List<Converter<ILoggingEvent>> listFrom(@Nullable Converter<ILoggingEvent> first) {
        List<Converter<ILoggingEvent>> topLevel = new ArrayList<>();
        for (Converter<ILoggingEvent> each = first; each != null; each = each.getNext()) {
            topLevel.add(each);
        }
        return topLevel;
    }

    /** Returns the converters that are not inside a composite, in the pattern's order. */
    public List<Converter<ILoggingEvent>> topLevel() {
        return topLevel;
    }

    /** Returns all converters, including those nested in composites. */
    public List<Converter<ILoggingEvent>> all() {
        List<Converter<ILoggingEvent>> all = new ArrayList<>(topLevel);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof CompositeConverter<ILoggingEvent> composite) {
                all.addAll(listFrom(composite.getChildConverter()));
            }
        }
        return all;
    }

    /** Returns the conversion word for which AnsiGate created the converter, or null if Logback created it. */
    @Nullable
    public String keywordOf(Converter<?> converter) {
        return keywords.get(converter);
    }

    /**
     * Returns whether an event can be formatted twice without a visible effect: no user's code runs, and no sequence
     * number advances.
     */
    public boolean isSideEffectFree() {
        for (Converter<ILoggingEvent> each : all()) {

            boolean mayEvaluate = (each instanceof ThrowableProxyConverter || each instanceof CallerDataConverter)
                    && LogbackReflection.options((DynamicConverter<?>) each).size() > 1;
            if (!isBuiltIn(each) || mayEvaluate || each instanceof LocalSequenceNumberConverter) {
                return false;
            }
        }
        return true;
    }

    /** Whether the converter is Logback's, Boot's or ours. */
    public static boolean isBuiltIn(Converter<ILoggingEvent> converter) {
        String type = FirstEventReporter.classOf(converter).getName();
        return converter instanceof StyleConverter
                || type.startsWith("ch.qos.logback.")
                || type.startsWith("org.springframework.boot.logging.logback.");
    }

    /** Returns whether the converter prints whole stack traces, with no option that cuts or filters them. */
    public static boolean printsWholeTraces(ThrowableProxyConverter converter) {
        List<String> options = LogbackReflection.options(converter);
        return options.isEmpty() || (options.equals(List.of("full")) && LogbackReflection.isAvailable());
    }

    /**
     * Returns whether the pattern has a conversion word that is unknown or misused, and is therefore printed as literal
     * text.
     */
    public boolean isBroken() {
        return all().stream().anyMatch(each -> each instanceof LiteralConverter && keywords.containsKey(each));
    }

    /** Appends the event to the line exactly as Logback would, without styling or sanitizing it. */
    public void write(StringBuilder line, ILoggingEvent event) {
        for (Converter<ILoggingEvent> link : topLevel) {
            link.write(line, event);
        }
    }
}
