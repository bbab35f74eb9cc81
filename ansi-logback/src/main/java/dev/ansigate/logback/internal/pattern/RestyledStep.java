package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.style.Style;
import dev.ansigate.text.internal.SpanBuffer;
import dev.ansigate.text.internal.TextSink;

/**
 * A composite such as {@code %replace} with styles inside it. The composite works on plain text, so that a mask
 * matches what it would match in a file. What it left unchanged at either end keeps its style, and the rest takes the
 * style of the first character that changed.
 */
final class RestyledStep implements Step {

    private final Step[] inside;
    private final Step composite;
    private final Style outer;

    RestyledStep(Step[] inside, Step composite, Style outer) {
        this.composite = composite;
        this.inside = inside;

        this.outer = outer;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        SpanBuffer before = new SpanBuffer();
        Step.writeAll(inside, event, before);
        SpanBuffer after = new SpanBuffer();
        composite.write(event, after);
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        before.copyTo(out, 0, head);
        out.append(after.text(), head, after.length() - tail, head < before.length() ? before.styleAt(head) : outer);
        before.copyTo(out, before.length() - tail, before.length());
    }
}
