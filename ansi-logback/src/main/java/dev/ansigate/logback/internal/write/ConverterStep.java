package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logback.internal.analyze.ConverterCache;
import dev.ansigate.logback.internal.analyze.ConverterCall;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Writes the text of one converter. That text is nearly always a single line without control characters, which needs no
 * sanitizing.
 */
public final class ConverterStep implements Step {

    private final ConverterCall call;
    private final @Nullable WidthModifier modifier;
    private final Style style;
    private final EventTextWriter text;
    private final @Nullable ConverterCache cache;

    public ConverterStep(
            ConverterCall call,
            @Nullable WidthModifier modifier,
            Style style,
            EventTextWriter text,
            @Nullable ConverterCache cache) {
        this.call = call;
        this.modifier = modifier;
        this.style = style;
        this.text = text;
        this.cache = cache;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        String key = cache == null ? null : cache.keyOf(event);
        String ready = cache == null || key == null ? null : cache.get(key);
        if (ready == null) {
            String value = call.read(event);
            if (!Sanitizer.isOneCleanLine(value)) {
                writeSanitized(value, out);
                return;
            }
            ready = modifier == null ? value : modifier.apply(value);
            if (cache != null && key != null) {
                cache.put(key, ready);
            }
        }
        out.appendLine(ready, style);
    }

    private void writeSanitized(String value, TextSink out) {
        if (modifier == null) {
            sanitize(value, out);
        } else {
            SpanBuffer buffer = new SpanBuffer();
            sanitize(value, buffer);
            modifier.write(buffer, style, out);
        }
    }

    private void sanitize(String value, TextSink out) {
        if (call.endsTheLine()) {
            text.writeLines(value, style, out);
        } else {
            text.write(value, style, out);
        }
    }
}
