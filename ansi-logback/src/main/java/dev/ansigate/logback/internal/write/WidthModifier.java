package dev.ansigate.logback.internal.write;

import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies a width modifier, as in {@code %-5level}. Like Logback it counts chars, but it leaves out the sequences that
 * style the text.
 */
public record WidthModifier(FormatInfo width) {

    public static @Nullable WidthModifier of(@Nullable FormatInfo width) {
        return width == null ? null : new WidthModifier(width);
    }

    /**
     * Returns the text padded or cut to the width. This method counts every char, so use it only for text without
     * control characters, or for text that has not been sanitized yet.
     */
    public String apply(String text) {
        int length = text.length();
        if (length > width.getMax()) {
            return text.substring(firstKeptIndex(length), firstKeptIndex(length) + width.getMax());
        }
        return length >= width.getMin()
                ? text
                : width.isLeftPad() ? spaces(length).concat(text) : text.concat(spaces(length));
    }

    void write(SpanBuffer text, Style padding, TextSink out) {
        int length = text.length();
        int max = width.getMax();
        if (length > max) {
            // Half of a CRLF would send the cursor back over the line.
            boolean splitsLineBreak = max > 0 && firstKeptIndex(length) == 0 && text.charAt(max - 1) == '\r';
            text.copyTo(out, firstKeptIndex(length), firstKeptIndex(length) + max - (splitsLineBreak ? 1 : 0));
            return;
        }
        out.append(width.isLeftPad() ? spaces(length) : "", padding);
        text.copyTo(out, 0, length);
        out.append(width.isLeftPad() ? "" : spaces(length), padding);
    }

    /** Returns a step that pads or cuts what the steps in {@code body} write. */
    public Step around(Step[] body, Style padding) {
        return (event, out) -> {
            SpanBuffer text = new SpanBuffer();
            Step.writeAll(body, event, text);
            write(text, padding, out);
        };
    }

    /** Returns a reader that pads or cuts the segments that {@code body} reads. */
    public Segment.Reader around(Segment.Reader body, Style padding, SegmentWriter writer) {
        return (event, into) -> {
            List<Segment> segments = new ArrayList<>();
            body.read(event, segments);
            int length = Segment.textOf(segments).length();
            if (length > width.getMax()) {
                new Segment.Slicer(segments)
                        .copy(firstKeptIndex(length), firstKeptIndex(length) + width.getMax(), into);
            } else {
                segments.add(width.isLeftPad() ? 0 : segments.size(), new Segment(spaces(length), padding, writer));
                into.addAll(segments);
            }
        };
    }

    private int firstKeptIndex(int length) {
        return width.isLeftTruncate() ? length - width.getMax() : 0;
    }

    private String spaces(int length) {
        return width.getMin() > length ? " ".repeat(width.getMin() - length) : "";
    }
}
