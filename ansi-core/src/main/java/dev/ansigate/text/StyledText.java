package dev.ansigate.text;

import dev.ansigate.internal.render.AnsiReader;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.render.Transitions;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Text with styles, and no escape sequences: any control character but tab, LF and CRLF is escaped when it is added.
 * Immutable.
 *
 * <pre>{@code
 * StyledText line = StyledText.builder().append("ok ", Style.parse("green")).append(fileName).build();
 * console.println(line);
 * }</pre>
 */
public final class StyledText {

    private static final int[] NO_BREAKS = {};
    private static final Style[] UNSTYLED = {Style.NONE};

    public static final StyledText EMPTY = new StyledText("", new Style[0], NO_BREAKS);

    // A large table holds millions of spans, so they are kept as two arrays and made into objects on demand.
    private final String text;
    private final Style[] styles;

    /** Where each span but the last ends in the text. */
    private final int[] breaks;

    private StyledText(String text, Style[] styles, int[] breaks) {
        this.text = text;
        this.styles = styles;
        this.breaks = breaks;
    }

    private static StyledText oneSpan(String text, Style style) {
        return text.isEmpty()
                ? EMPTY
                : new StyledText(text, style.isNone() ? UNSTYLED : new Style[] {style}, NO_BREAKS);
    }

    /** Unstyled text. It is never markup, and its sequences are escaped; see {@link #fromAnsi}. */
    public static StyledText of(CharSequence text) {
        return of(text, Style.NONE);
    }

    /** Text in one style. It is never markup, and its sequences are escaped. */
    public static StyledText of(CharSequence text, Style style) {
        String string = text.toString();
        return Sanitizer.isClean(string)
                ? oneSpan(string, Objects.requireNonNull(style, "style"))
                : builder().append(string, style).build();
    }

    /** Reads SGR sequences and OSC 8 links as styles. Other sequences are dropped. */
    public static StyledText fromAnsi(CharSequence ansi) {
        SpanBuffer decoded = new SpanBuffer();
        AnsiReader.decode(ansi.toString(), decoded);
        Builder builder = builder();
        decoded.copyTo(
                (text, start, end, style) -> builder.append(text.substring(start, end), style), 0, decoded.length());
        return builder.build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The text without its styles. */
    public String text() {
        return text;
    }

    /** The runs of the text. None is empty, and neighbours differ in style. */
    public List<Span> spans() {
        return new Spans();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** This text inside a style, which shows wherever the text's own styles leave something unset. */
    public StyledText styled(Style outer) {
        Builder builder = builder();
        copyTo((whole, start, end, style) -> builder.buffer.append(whole, start, end, outer.and(style)));
        return builder.build();
    }

    /** The cells that the widest line takes. See {@link AnsiText#width}. */
    public int width() {
        return Graphemes.widestLine(text);
    }

    /** The lines without their line breaks, with tabs turned into spaces. There is always at least one. */
    public List<StyledText> lines() {
        return LineOperations.split(this);
    }

    /**
     * The lines, broken to fit the width: at spaces where it can, else between grapheme clusters. Only a wide cluster
     * at a width of 1 can stick out.
     */
    public List<StyledText> wrap(int width) {
        return LineOperations.wrap(this, width);
    }

    /** Each line that is too wide cut to fit, ending in the ellipsis if there is room for it. */
    public StyledText truncate(int width, String ellipsis) {
        return LineOperations.truncate(this, width, of(ellipsis));
    }

    /** Each line filled up to the width with unstyled spaces. */
    public StyledText pad(int width, Align align) {
        return LineOperations.pad(this, width, align);
    }

    /** The characters from {@code start} to {@code end}, which must not split a CRLF. */
    StyledText slice(int start, int end) {
        if (start == end) {
            return EMPTY;
        }
        if (start == 0 && end == text.length()) {
            return this;
        }
        int first = spanAt(start);
        int[] inside = new int[spanAt(end - 1) - first];
        Arrays.setAll(inside, i -> breaks[first + i] - start);
        return new StyledText(
                text.substring(start, end), Arrays.copyOfRange(styles, first, first + inside.length + 1), inside);
    }

    Style styleAt(int index) {
        return styles[spanAt(index)];
    }

    String render(Transitions transitions) {
        Renderer renderer = new Renderer(transitions, text.length() + 16 * styles.length);
        copyTo(renderer);
        return renderer.finish();
    }

    private void copyTo(TextSink out) {
        for (int span = 0; span < styles.length; span++) {
            out.append(text, start(span), end(span), styles[span]);
        }
    }

    private int start(int span) {
        return span == 0 ? 0 : breaks[span - 1];
    }

    private int end(int span) {
        return span == breaks.length ? text.length() : breaks[span];
    }

    private int spanAt(int index) {
        int found = Arrays.binarySearch(breaks, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledText styled
                && text.equals(styled.text)
                && Arrays.equals(breaks, styled.breaks)
                && Arrays.equals(styles, styled.styles);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + Arrays.hashCode(styles);
    }

    /** The same as {@link #text()}. */
    @Override
    public String toString() {
        return text;
    }

    private final class Spans extends AbstractList<Span> implements RandomAccess {

        @Override
        public Span get(int span) {
            Style style = styles[span];
            return new Span(text.substring(start(span), end(span)), style);
        }

        @Override
        public int size() {
            return styles.length;
        }
    }

    /** Builds styled text. Not thread-safe. */
    public static final class Builder {

        private final SpanBuffer buffer = new SpanBuffer();

        private Builder() {}

        /** Adds unstyled text, with its controls escaped. */
        public Builder append(CharSequence text) {
            return append(text, Style.NONE);
        }

        /** Adds text in a style, with its controls escaped. */
        public Builder append(CharSequence text, Style style) {
            String string = text.toString();
            Sanitizer.show(string, 0, string.length(), Objects.requireNonNull(style, "style"), buffer);
            return this;
        }

        /** Adds text that keeps its own styles. */
        public Builder append(StyledText text) {
            text.copyTo(buffer);
            return this;
        }

        /** The text so far. The builder can be used further. */
        public StyledText build() {
            Style[] styles = buffer.styles();
            return switch (styles.length) {
                case 0 -> EMPTY;
                case 1 -> oneSpan(buffer.text(), styles[0]);
                default -> new StyledText(buffer.text(), styles, buffer.breaks());
            };
        }
    }
}
