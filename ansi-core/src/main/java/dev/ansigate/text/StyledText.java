package dev.ansigate.text;

import dev.ansigate.style.Style;
import dev.ansigate.text.internal.AnsiReader;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.SpanBuffer;
import java.util.ArrayList;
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

    private StyledText(String text, List<Span> spans) {
        this.text = text;
        this.spans = spans;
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
