package dev.ansigate.logback.internal.parse;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.EnsureExceptionHandling;
import ch.qos.logback.classic.pattern.ExtendedThrowableProxyConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Creates the converters for patterns that Logback's own parser cannot read. A conversion word that is unknown or
 * misused is printed as its name. Its body is never printed, since the word may have been meant to mask it.
 */
public final class ConverterChainBuilder {

    private final PatternLayout layout;
    private final Map<String, ? extends Supplier<?>> suppliers;
    private final Consumer<String> problems;
    private final IdentityHashMap<Converter<?>, String> keywords = new IdentityHashMap<>();

    private ConverterChainBuilder(PatternLayout layout, Consumer<String> problems) {
        this.layout = layout;
        this.suppliers = layout.getContext() == null
                ? layout.getDefaultConverterSupplierMap()
                : layout.getEffectiveConverterMap();
        this.problems = problems;
    }

    /** Whether the pattern has {@code %ansi} in a way that Logback's parser gets wrong. */
    public static boolean isNeededFor(String pattern) {
        return pattern.contains(PatternParser.ANSI) && PatternParser.isMisparsedByLogback(pattern);
    }

    /**
     * Parses the pattern, and returns its started converters.
     *
     * @param packaging whether the stack trace that is appended to a pattern without one names each frame's jar
     */
    public static ConverterChain compile(
            String pattern,
            PatternLayout layout,
            @Nullable PostCompileProcessor<ILoggingEvent> processor,
            boolean packaging,
            Consumer<String> problems) {
        ConverterChainBuilder compiler = new ConverterChainBuilder(layout, problems);
        Converter<ILoggingEvent> head = Objects.requireNonNullElse(
                compiler.link(PatternParser.parse(pattern, problems)), new LiteralConverter<>(""));
        if (processor instanceof EnsureExceptionHandling original
                && original.getClass() == EnsureExceptionHandling.class) {
            // Add the stack trace here. Logback's processor would ask the context about packaging data, which Boot
            // turns on only after its encoders have started.
            if (!original.chainHandlesThrowable(head)) {
                ConverterUtil.findTail(head)
                        .setNext(packaging ? new ExtendedThrowableProxyConverter() : new ThrowableProxyConverter());
            }
        } else if (processor != null) {
            processor.process(layout.getContext(), head);
        }
        ConverterChain chain = new ConverterChain(head, compiler.keywords);
        for (Converter<ILoggingEvent> each : chain.all()) {
            if (each instanceof DynamicConverter<ILoggingEvent> added && !compiler.keywords.containsKey(added)) {
                compiler.start(
                        added,
                        added instanceof ThrowableHandlingConverter
                                ? "ex"
                                : added.getClass().getSimpleName());
            }
        }
        return chain;
    }

    private @Nullable Converter<ILoggingEvent> link(List<PatternNode> nodes) {
        Converter<ILoggingEvent> head = null;
        Converter<ILoggingEvent> tail = null;
        for (PatternNode node : nodes) {
            Converter<ILoggingEvent> next = node instanceof PatternNode.Word word
                    ? converterFor(word)
                    : new LiteralConverter<>(((PatternNode.Literal) node).text());
            if (tail == null) {
                head = next;
            } else {
                tail.setNext(next);
            }
            tail = next;
        }
        return head;
    }

    private Converter<ILoggingEvent> converterFor(PatternNode.Word word) {
        Converter<ILoggingEvent> broken = new LiteralConverter<>("%" + word.keyword());
        keywords.put(broken, word.keyword());
        DynamicConverter<ILoggingEvent> converter = create(word.keyword());
        if (converter == null) {
            problems.accept("%" + word.keyword() + " is not a conversion word");
            return broken;
        }
        if (word.body() == null) {
            if (converter instanceof StyleConverter style && word.keyword().equals(PatternParser.ANSI)) {
                style.markLastsUntilReset();
            }
        } else if (converter instanceof CompositeConverter<ILoggingEvent> composite) {
            composite.setChildConverter(link(word.body()));
        } else {
            problems.accept("%" + word.keyword() + " takes no body; write \\( and \\) for literal parentheses");
            return broken;
        }
        if (converter instanceof ReplacingCompositeConverter && word.options().size() < 2) {
            problems.accept("%" + word.keyword() + " needs two options, as in {'old','new'}");
            return broken;
        }
        converter.setFormattingInfo(word.width());
        converter.setOptionList(word.options().isEmpty() ? null : word.options());
        return start(converter, word.keyword()) ? converter : broken;
    }

    @SuppressWarnings("unchecked") // Logback's converter map is raw.
    private @Nullable DynamicConverter<ILoggingEvent> create(String keyword) {
        Supplier<?> supplier = suppliers.get(keyword);
        if (supplier == null) {
            return keyword.equals(PatternParser.ANSI) || keyword.equals("clr") ? new StyleConverter() : null;
        }
        Object converter = supplier.get();
        if (converter instanceof FirstEventReporter standIn) {
            standIn.markInstalled();
        }
        return (DynamicConverter<ILoggingEvent>) converter;
    }

    private boolean start(DynamicConverter<ILoggingEvent> converter, String keyword) {
        try {
            keywords.put(converter, keyword);
            converter.setContext(layout.getContext());
            converter.start();
            return true;
        } catch (RuntimeException e) {
            problems.accept("%" + keyword + " cannot start: " + e);
            return false;
        }
    }
}
