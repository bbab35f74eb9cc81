package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.ExtendedThrowableProxyConverter;
import ch.qos.logback.classic.pattern.LineSeparatorConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the words of a pattern their converters, and picks out those that only mean a style. */
final class Converters {

    private static final Set<String> STYLE_CONVERTERS = Set.of(
            "org.springframework.boot.logging.logback.ColorConverter",
            "dev.ansigate.logback.internal.setup.PlainStyleConverter");

    private final PatternLayout layout;
    private final Map<String, ? extends Supplier<?>> suppliers;
    private final Consumer<String> problems;
    private boolean handlesThrowable;

    private Converters(PatternLayout layout, Consumer<String> problems) {
        this.layout = layout;
        this.suppliers = layout.getContext() == null
                ? layout.getDefaultConverterSupplierMap()
                : layout.getEffectiveConverterMap();
        this.problems = problems;
    }

    /** Like Logback, it can add a stack trace to a pattern that has none. */
    static List<Part> bind(List<Node> nodes, PatternLayout layout, boolean ensureThrowable, Consumer<String> problems) {
        Converters converters = new Converters(layout, problems);
        List<Part> parts = converters.parts(nodes, true);
        if (ensureThrowable && !converters.handlesThrowable) {
            boolean packaging =
                    layout.getContext() instanceof LoggerContext context && context.isPackagingDataEnabled();
            ThrowableProxyConverter converter =
                    packaging ? new ExtendedThrowableProxyConverter() : new ThrowableProxyConverter();
            converter.setContext(layout.getContext());
            converter.start();
            parts.add(new Part.Value("ex", converter, null, List.of()));
        }
        return parts;
    }

    private List<Part> parts(List<Node> nodes, boolean outermost) {
        List<Part> parts = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Word word) {
                addWord(word, parts, outermost);
            } else {
                parts.add(new Part.Literal(((Node.Literal) node).text()));
            }
        }
        return parts;
    }

    private void addWord(Node.Word word, List<Part> parts, boolean outermost) {
        DynamicConverter<ILoggingEvent> converter = create(word);
        String style = styleOf(word, converter);
        List<Node> body = word.body() == null ? List.of() : word.body();
        if (style != null) {
            boolean open = word.body() == null && word.keyword().equals(PatternParser.ANSI);
            parts.add(open ? new Part.Switch(style) : new Part.Styled(style, word.width(), parts(body, outermost)));
        } else if (converter instanceof LineSeparatorConverter && word.width() == null && word.body() == null) {
            parts.add(new Part.Literal(CoreConstants.LINE_SEPARATOR));
        } else if (converter instanceof CompositeConverter<ILoggingEvent> && start(converter, word)) {
            // Only the outermost composite keeps styled parts, or each level of nesting would double the work.
            List<Part> inside = outermost && hasStyle(body) ? parts(body, false) : List.of();
            parts.add(new Part.Value(word.keyword(), converter, word.width(), inside));
        } else {
            boolean works = converter != null && !(converter instanceof CompositeConverter) && start(converter, word);
            parts.add(
                    works
                            ? new Part.Value(word.keyword(), Objects.requireNonNull(converter), word.width(), List.of())
                            : new Part.Literal("%" + word.keyword()));
            if (word.body() != null) {
                parts.add(new Part.Literal("("));
                parts.addAll(parts(body, outermost));
                parts.add(new Part.Literal(")"));
            }
        }
    }

    /** A stock chain without styles, so that a composite such as {@code %replace} sees the very text it expects. */
    private @Nullable Converter<ILoggingEvent> chain(List<Node> nodes) {
        List<Converter<ILoggingEvent>> links = new ArrayList<>();
        for (Node node : nodes) {
            if (!(node instanceof Node.Word word)) {
                links.add(new LiteralConverter<>(((Node.Literal) node).text()));
                continue;
            }
            DynamicConverter<ILoggingEvent> converter = create(word);
            if (converter == null || styleOf(word, converter) != null) {
                converter = new IdentityCompositeConverter<>();
            }
            converter.setFormattingInfo(word.width());
            links.add(start(converter, word) ? converter : new LiteralConverter<>("%" + word.keyword()));
        }
        for (int i = 1; i < links.size(); i++) {
            links.get(i - 1).setNext(links.get(i));
        }
        return links.isEmpty() ? null : links.get(0);
    }

    private boolean hasStyle(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof Node.Word word
                    && (styleOf(word, create(word)) != null || (word.body() != null && hasStyle(word.body())))) {
                return true;
            }
        }
        return false;
    }

    /** The style that a word stands for, blank for that of the level, or null if it is no style. */
    private static @Nullable String styleOf(Node.Word word, @Nullable Converter<?> converter) {
        if (word.keyword().equals(PatternParser.GROUP)) {
            return "none";
        }
        boolean ours =
                word.keyword().equals(PatternParser.ANSI) || word.keyword().equals("clr");
        if (converter == null
                ? ours
                : STYLE_CONVERTERS.contains(converter.getClass().getName())) {
            // Logback splits options at every comma, even within rgb(1,2,3).
            return String.join(",", word.options());
        }
        String type = converter == null ? "" : converter.getClass().getName();
        if (!type.startsWith("ch.qos.logback.") || !type.contains(".pattern.color.")) {
            return null;
        }
        String color = type.substring(type.lastIndexOf('.') + 1).replace("CompositeConverter", "");
        return switch (color) {
            case "Highlighting" -> "";
            case "Gray" -> "bright-black";
            default -> color.replace("Bold", "bold ");
        };
    }

    @SuppressWarnings("unchecked") // Logback's converter map is raw.
    private @Nullable DynamicConverter<ILoggingEvent> create(Node.Word word) {
        Supplier<?> supplier = suppliers.get(word.keyword());
        if (supplier instanceof WatchedSupplier watched) {
            supplier = watched.stock();
        }
        if (supplier == null && styleOf(word, null) == null) {
            problems.accept("%" + word.keyword() + " is not a conversion word");
        }
        DynamicConverter<ILoggingEvent> converter =
                supplier == null ? null : (DynamicConverter<ILoggingEvent>) supplier.get();
        if (converter != null && word.body() != null && !(converter instanceof CompositeConverter)) {
            problems.accept("%" + word.keyword() + " takes no body; write \\( and \\) for literal parentheses");
        }
        return converter;
    }

    private boolean start(DynamicConverter<ILoggingEvent> converter, Node.Word word) {
        try {
            converter.setContext(layout.getContext());
            converter.setOptionList(word.options().isEmpty() ? null : word.options());
            if (converter instanceof CompositeConverter<ILoggingEvent> composite && word.body() != null) {
                composite.setChildConverter(chain(word.body()));
            }
            converter.start();
            handlesThrowable |= converter instanceof ThrowableHandlingConverter;
            return true;
        } catch (RuntimeException e) {
            problems.accept("%" + word.keyword() + " cannot start: " + e);
            return false;
        }
    }
}
