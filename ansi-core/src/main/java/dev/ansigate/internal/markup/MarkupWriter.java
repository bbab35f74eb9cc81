package dev.ansigate.internal.markup;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * Turns a markup template and its arguments into styled text. {@link MarkupScanner} finds the tokens; this class
 * tracks the open styles and writes the text between the tokens.
 */
public final class MarkupWriter {

    private static final int MAX_DEPTH = 64;

    private final String text;

    /** The styles of SGR sequences in the template itself, if any. Markup applies on top of them. */
    private final @Nullable SpanBuffer templateStyles;

    private final TextSink out;
    private @Nullable MarkupToken innermost;
    private int depth;
    private Style style = Style.NONE;

    private MarkupWriter(String text, @Nullable SpanBuffer templateStyles, TextSink out) {
        this.text = text;
        this.templateStyles = templateStyles;
        this.out = out;
    }

    /** Writes the template with each {@code {}} replaced by the next argument, whose controls are escaped. */
    public static void write(String template, @Nullable Object[] arguments, Theme theme, TextSink out) {
        SpanBuffer templateStyles = null;
        if (!Sanitizer.isClean(template)) {
            templateStyles = new SpanBuffer();
            Sanitizer.keepingStyle().write(template, Style.NONE, templateStyles);
        }
        String text = templateStyles == null ? template : templateStyles.text();

        new MarkupWriter(text, templateStyles, out).write(MarkupScanner.scan(text, theme, arguments), arguments);
    }

    /** Applies only {@code [style]} and {@code [/]}, so that a banner's ASCII art is not taken for markup. */
    public static void writeTags(SpanBuffer template, Theme theme, TextSink out) {
        String text = template.text();
        new MarkupWriter(text, template, out).write(MarkupScanner.scanTags(text, theme), new Object[0]);
    }

    private void write(@Nullable MarkupToken first, @Nullable Object[] arguments) {
        int written = 0;
        for (MarkupToken token = first; token != null; token = token.next) {
            if (token.kind == MarkupToken.Kind.TEXT) {
                continue;
            }
            writeLiteral(written, token.start);
            written = token.end;
            switch (token.kind) {
                case ARGUMENT ->
                    writeArgument(
                            arguments[token.argument],
                            templateStyles == null
                                    ? style
                                    : templateStyles.styleAt(token.start).and(style));
                case OPEN -> open(token);
                case CLOSE -> close(token);
                default -> {}
            }
        }
        writeLiteral(written, text.length());
    }

    private void open(MarkupToken token) {
        if (depth++ == MAX_DEPTH) {
            throw new IllegalArgumentException("Markup nests deeper than the limit of " + MAX_DEPTH);
        }
        token.previousOpener = innermost;
        innermost = token;
        style = style.and(token.style);
    }

    /** Delimiters such as {@code **} and tags may overlap, so the one that ends need not be the innermost. */
    private void close(MarkupToken closer) {
        depth--;
        style = Style.NONE;
        MarkupToken inner = null;
        for (MarkupToken each = innermost; each != null; each = each.previousOpener) {
            if (!each.equals(closer.previousOpener)) {
                style = each.style.and(style);
                inner = each;
            } else if (inner == null) {
                innermost = each.previousOpener;
            } else {
                inner.previousOpener = each.previousOpener;
            }
        }
    }

    private void writeLiteral(int start, int end) {
        if (templateStyles != null) {
            templateStyles.copyTo((piece, from, to, own) -> out.append(piece, from, to, own.and(style)), start, end);
        } else if (start < end) {
            out.append(text, start, end, style);
        }
    }

    private void writeArgument(@Nullable Object value, Style around) {
        if (value instanceof StyledText styled) {
            styled.spans().forEach(span -> out.append(span.text(), around.and(span.style())));
        } else {
            String string = String.valueOf(value);
            Sanitizer.show(string, 0, string.length(), around, out);
        }
    }

    public static TextSink sinkFor(StyledText.Builder builder) {
        return (text, start, end, style) -> builder.append(text.substring(start, end), style);
    }
}
