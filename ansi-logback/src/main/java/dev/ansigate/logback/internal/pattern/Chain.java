package dev.ansigate.logback.internal.pattern;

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

/** A pattern's started converters, whether Logback has made them or {@link ChainCompiler}. */
public final class Chain {

    private final List<Converter<ILoggingEvent>> links;
    private final Map<Converter<?>, String> keywords;

    Chain(@Nullable Converter<ILoggingEvent> head, Map<Converter<?>, String> keywords) {
        this.links = linksFrom(head);
        this.keywords = keywords;
    }

    /** The converters that Logback has made, as they are linked now. */
    public static Chain from(@Nullable Converter<ILoggingEvent> head) {
        return new Chain(head, Map.of());
    }

    static List<Converter<ILoggingEvent>> linksFrom(@Nullable Converter<ILoggingEvent> first) {
        List<Converter<ILoggingEvent>> links = new ArrayList<>();
        for (Converter<ILoggingEvent> each = first; each != null; each = each.getNext()) {
            links.add(each);
        }
        return links;
    }

    /** The outermost converters. */
    public List<Converter<ILoggingEvent>> links() {
        return links;
    }

    /** The converters at every depth. */
    public List<Converter<ILoggingEvent>> all() {
        List<Converter<ILoggingEvent>> all = new ArrayList<>(links);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof CompositeConverter<ILoggingEvent> composite) {
                all.addAll(linksFrom(composite.getChildConverter()));
            }
        }
        return all;
    }

    /** The word that a converter was made for, or null if Logback made it. */
    @Nullable
    String keywordOf(Converter<?> converter) {
        return keywords.get(converter);
    }

    /** Whether an event can be formatted twice without anyone's noticing: no user's code runs, and nothing counts. */
    public boolean isRepeatable() {
        for (Converter<ILoggingEvent> each : all()) {

            boolean mayEvaluate = (each instanceof ThrowableProxyConverter || each instanceof CallerDataConverter)
                    && LogbackFields.options((DynamicConverter<?>) each).size() > 1;
            if (!isStock(each) || mayEvaluate || each instanceof LocalSequenceNumberConverter) {
                return false;
            }
        }
        return true;
    }

    /** Whether the converter is Logback's, Boot's or ours. */
    public static boolean isStock(Converter<ILoggingEvent> converter) {
        String type = StandIn.classOf(converter).getName();
        return converter instanceof StyleWord
                || type.startsWith("ch.qos.logback.")
                || type.startsWith("org.springframework.boot.logging.logback.");
    }

    /** Whether no option cuts or filters what the converter prints. */
    static boolean printsWholeTraces(ThrowableProxyConverter converter) {
        List<String> options = LogbackFields.options(converter);
        return options.isEmpty() || (options.equals(List.of("full")) && LogbackFields.areOpen());
    }

    /** Whether a word that does not work stands in it as text. */
    boolean isBroken() {
        return all().stream().anyMatch(each -> each instanceof LiteralConverter && keywords.containsKey(each));
    }

    /** Writes what Logback would. */
    public void write(StringBuilder line, ILoggingEvent event) {
        for (Converter<ILoggingEvent> link : links) {
            link.write(line, event);
        }
    }
}
