package dev.ansigate.text;

import dev.ansigate.style.Style;
import dev.ansigate.text.internal.AnsiReader;
import dev.ansigate.text.internal.Graphemes;
import dev.ansigate.text.internal.Renderer;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.SpanBuffer;
import dev.ansigate.text.internal.TextSink;
import dev.ansigate.text.internal.Transitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Text with styles, and no escape sequences: any control character but tab, LF and CRLF is spelt out on the way in.
 * Immutable.
 *
 * <pre>{@code
 * StyledText line = StyledText.builder().append("ok ", Style.parse("green")).append(fileName).build();
 * console.println(line);
 * }</pre>
 */
public final class StyledText {

    public static final StyledText EMPTY = builder().build();

    private final String text;
    private final List<Span> spans;

    /** Where each span ends in the text. */
    private final int[] ends;

    private StyledText(String text, List<Span> spans) {
        this.text = text;
        this.spans = spans;
        this.ends = new int[spans.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = (i == 0 ? 0 : ends[i - 1]) + spans.get(i).text().length();
        }
    }

    public static StyledText of(CharSequence text) {
        return of(text, Style.NONE);
    }

    public static StyledText of(CharSequence text, Style style) {
        return builder().append(text, style).build();
    }

    /** Reads SGR sequences and OSC 8 links as styles. Other sequences are dropped. */
    public static StyledText fromAnsi(CharSequence ansi) {
        SpanBuffer decoded = new SpanBuffer();
        AnsiReader.decode(ansi.toString(), decoded);
        Builder builder = builder();
        decoded.copyTo(TextSink.into(builder), 0, decoded.length());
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
        return spans;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** This text inside a style, which shows wherever the text's own styles leave something unset. */
    public StyledText styled(Style outer) {
        Builder builder = builder();
        for (Span span : spans) {
            builder.buffer.append(span.text(), outer.and(span.style()));
        }
        return builder.build();
    }

    /** The cells that the widest line takes. See {@link AnsiText#width}. */
    public int width() {
        return Graphemes.widestLine(text);
    }

    /** The lines without their line breaks, with tabs turned into spaces. There is always at least one. */
    public List<StyledText> lines() {
        return Lines.split(this);
    }

    /**
     * The lines, broken to fit the width: at spaces where it can, else between grapheme clusters. Only a wide cluster
     * at a width of 1 can stick out.
     */
    public List<StyledText> wrap(int width) {
        return Lines.wrap(this, width);
    }

    /** Each line that is too wide cut to fit, ending in the ellipsis if there is room for it. */
    public StyledText truncate(int width, String ellipsis) {
        return Lines.truncate(this, width, of(ellipsis));
    }

    /** Each line filled up to the width with unstyled spaces. */
    public StyledText pad(int width, Align align) {
        return Lines.pad(this, width, align);
    }

    /** The characters from {@code start} to {@code end}, which must not split a CRLF. */
    StyledText slice(int start, int end) {
        if (start == 0 && end == text.length()) {
            return this;
        }
        List<Span> sliced = new ArrayList<>();
        for (int i = spanAt(start), from = start; from < end; from = ends[i++]) {
            sliced.add(new Span(
                    text.substring(from, Math.min(end, ends[i])), spans.get(i).style()));
        }
        return new StyledText(text.substring(start, end), List.copyOf(sliced));
    }

    Style styleAt(int index) {
        return spans.get(spanAt(index)).style();
    }

    String render(Transitions transitions) {
        Renderer renderer = new Renderer(transitions, text.length() + 16 * spans.size());
        for (Span span : spans) {
            renderer.append(span.text(), span.style());
        }
        return renderer.finish();
    }

    private int spanAt(int index) {
        int found = Arrays.binarySearch(ends, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StyledText styled && spans.equals(styled.spans);
    }

    @Override
    public int hashCode() {
        return spans.hashCode();
    }

    /** The same as {@link #text()}. */
    @Override
    public String toString() {
        return text;
    }

    /** Gathers styled text. Not thread-safe. */
    public static final class Builder {

        private final SpanBuffer buffer = new SpanBuffer();

        private Builder() {}

        public Builder append(CharSequence text) {
            return append(text, Style.NONE);
        }

        public Builder append(CharSequence text, Style style) {
            String string = text.toString();
            Sanitizer.show(string, 0, string.length(), Objects.requireNonNull(style, "style"), buffer);
            return this;
        }

        public Builder append(StyledText text) {
            for (Span span : text.spans) {
                buffer.append(span.text(), span.style());
            }
            return this;
        }

        public StyledText build() {
            List<Span> spans = new ArrayList<>();
            buffer.copyTo(
                    (text, start, end, style) -> spans.add(new Span(text.substring(start, end), style)),
                    0,
                    buffer.length());
            return new StyledText(spans.size() == 1 ? spans.get(0).text() : buffer.text(), List.copyOf(spans));
        }
    }
}
