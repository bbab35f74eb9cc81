package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.pattern.KnownValues;
import dev.ansigate.logback.internal.pattern.Source;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** Writes what one converter gives. Nearly always that is one line without controls, which needs no more work. */
final class ValueStep implements Step {

    private final Source source;
    private final @Nullable Fit fit;
    private final Style style;
    private final EventText text;
    private final @Nullable KnownValues known;

    ValueStep(Source source, @Nullable Fit fit, Style style, EventText text, @Nullable KnownValues known) {
        this.source = source;
        this.fit = fit;
        this.style = style;
        this.text = text;
        this.known = known;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        String key = known == null ? null : known.keyOf(event);
        String ready = known == null || key == null ? null : known.get(key);
        if (ready == null) {
            String value = source.read(event);
            if (!Sanitizer.isOneCleanLine(value)) {
                writeWithCare(value, out);
                return;
            }
            ready = fit == null ? value : fit.apply(value);
            if (known != null && key != null) {
                known.put(key, ready);
            }
        }
        out.appendLine(ready, style);
    }

    private void writeWithCare(String value, TextSink out) {
        if (fit == null) {
            sanitize(value, out);
        } else {
            SpanBuffer buffer = new SpanBuffer();
            sanitize(value, buffer);
            fit.write(buffer, style, out);
        }
    }

    private void sanitize(String value, TextSink out) {
        if (source.endsTheLine()) {
            text.writeLines(value, style, out);
        } else {
            text.write(value, style, out);
        }
    }
}
