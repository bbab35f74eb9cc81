package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.style.Style;
import dev.ansigate.text.internal.SpanBuffer;
import dev.ansigate.text.internal.TextSink;

/** A width modifier. Like Logback it counts chars, but only those of the visible text. */
record Fit(FormatInfo width) {

    /** For text of one line without controls. */
    String apply(String text) {
        int length = text.length();
        if (length > width.getMax()) {
            return text.substring(start(length), start(length) + width.getMax());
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
            boolean splitsLineBreak = max > 0 && start(length) == 0 && text.charAt(max - 1) == '\r';
            text.copyTo(out, start(length), start(length) + max - (splitsLineBreak ? 1 : 0));
            return;
        }
        out.append(width.isLeftPad() ? spaces(length) : "", padding);
        text.copyTo(out, 0, length);
        out.append(width.isLeftPad() ? "" : spaces(length), padding);
    }

    /** A step that pads or cuts what other steps write. */
    Step around(Step[] body, Style padding) {
        return (event, out) -> {
            SpanBuffer text = new SpanBuffer();
            Step.writeAll(body, event, text);
            write(text, padding, out);
        };
    }

    private int start(int length) {
        return width.isLeftTruncate() ? length - width.getMax() : 0;
    }

    private String spaces(int length) {
        return width.getMin() > length ? " ".repeat(width.getMin() - length) : "";
    }
}
