package dev.ansigate.internal.markup;

import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Writes a template as styled text. */
public final class Markup {

    private static final int MAX_DEPTH = 64;
    private static final @Nullable Object[] NO_ARGUMENTS = {};

    private final String text;

    /** The styles that the template had of its own, if any. */
    private final @Nullable SpanBuffer beneath;

    private final TextSink out;
    private @Nullable MarkupToken innermost;
    private int depth;
    private Style style = Style.NONE;

    private Markup(String text, @Nullable SpanBuffer beneath, TextSink out) {
        this.text = text;
        this.beneath = beneath;
        this.out = out;
    }

    /** A null array is what a lone null argument becomes. */
    public static void write(String template, @Nullable Object @Nullable [] arguments, Theme theme, TextSink out) {
        SpanBuffer beneath = null;
        if (!Sanitizer.isClean(template)) {
            beneath = new SpanBuffer();
            Sanitizer.keepingStyle().write(template, Style.NONE, beneath);
        }
        String text = beneath == null ? template : beneath.text();
        @Nullable Object[] values = arguments == null ? new Object[1] : arguments;
        new Markup(text, beneath, out).write(MarkupScanner.scan(text, theme, values), values);
    }

    /** Knows {@code [style]} and {@code [/]} and nothing else, which leaves ASCII art alone. */
    public static void writeTags(SpanBuffer template, Theme theme, TextSink out) {
        String text = template.text();
        new Markup(text, template, out).write(MarkupScanner.scanTags(text, theme), NO_ARGUMENTS);
    }

    private void write(@Nullable MarkupToken first, @Nullable Object[] arguments) {
        int written = 0;
        for (MarkupToken token = first; token != null; token = token.next) {
            if (token.kind == MarkupToken.Kind.TEXT) {
                continue;
            }
            literal(written, token.start);
            written = token.end;
            switch (token.kind) {
                case ARGUMENT ->
                    argument(
                            arguments[token.argument],
                            beneath == null
                                    ? style
                                    : beneath.styleAt(token.start).and(style));
                case OPEN -> open(token);
                case CLOSE -> close(token);
                default -> {}
            }
        }
        literal(written, text.length());
    }

    private void open(MarkupToken token) {
        if (depth++ == MAX_DEPTH) {
            throw new IllegalArgumentException("Markup nests deeper than the limit of " + MAX_DEPTH);
        }
        token.earlier = innermost;
        innermost = token;
        style = style.and(token.style);
    }

    /** Sigils and tags may overlap, so the one that ends need not be the innermost. */
    private void close(MarkupToken closer) {
        depth--;
        style = Style.NONE;
        MarkupToken inner = null;
        for (MarkupToken each = innermost; each != null; each = each.earlier) {
            if (!each.equals(closer.earlier)) {
                style = each.style.and(style);
                inner = each;
            } else if (inner == null) {
                innermost = each.earlier;
            } else {
                inner.earlier = each.earlier;
            }
        }
    }

    private void literal(int start, int end) {
        if (beneath != null) {
            beneath.copyTo((piece, from, to, own) -> out.append(piece, from, to, own.and(style)), start, end);
        } else if (start < end) {
            out.append(text, start, end, style);
        }
    }

    private void argument(@Nullable Object value, Style around) {
        if (value instanceof StyledText styled) {
            styled.spans().forEach(span -> out.append(span.text(), around.and(span.style())));
        } else {
            String string = String.valueOf(value);
            Sanitizer.show(string, 0, string.length(), around, out);
        }
    }

    public static TextSink into(StyledText.Builder builder) {
        return (text, start, end, style) -> builder.append(text.substring(start, end), style);
    }
}
