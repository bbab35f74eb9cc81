package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.style.Style;
import dev.ansigate.text.internal.SpanBuffer;
import dev.ansigate.text.internal.TextSink;

/** Pads or cuts what other steps write. Like Logback it counts chars, but only those of the visible text. */
final class FittedStep implements Step {

    private final Step[] body;
    private final FormatInfo width;
    private final Style padding;

    FittedStep(Step[] body, FormatInfo width, Style padding) {
        this.body = body;
        this.width = width;
        this.padding = padding;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        SpanBuffer text = new SpanBuffer();
        Step.writeAll(body, event, text);
        int length = text.length();
        int max = width.getMax();
        if (length > max) {
            int start = width.isLeftTruncate() ? length - max : 0;
            // Half of a CRLF would send the cursor back over the line.
            boolean splitsLineBreak = max > 0 && start == 0 && text.charAt(max - 1) == '\r';
            text.copyTo(out, start, start + max - (splitsLineBreak ? 1 : 0));
            return;
        }
        String spaces = width.getMin() > length ? " ".repeat(width.getMin() - length) : "";
        out.append(width.isLeftPad() ? spaces : "", padding);
        text.copyTo(out, 0, length);
        out.append(width.isLeftPad() ? "" : spaces, padding);
    }
}
