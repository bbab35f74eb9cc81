package dev.ansigate.logback.internal.compile;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.logback.internal.analyze.ConverterCache;
import dev.ansigate.logback.internal.analyze.ConverterCall;
import dev.ansigate.logback.internal.analyze.PatternInspection;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.write.ConverterStep;
import dev.ansigate.logback.internal.write.DateStep;
import dev.ansigate.logback.internal.write.LogEvents;
import dev.ansigate.logback.internal.write.Segment;
import dev.ansigate.logback.internal.write.SegmentWriter;
import dev.ansigate.logback.internal.write.Step;
import dev.ansigate.logback.internal.write.ThrowableProxies;
import dev.ansigate.logback.internal.write.WidthModifier;
import dev.ansigate.logformat.internal.compact.CompactLayout;
import dev.ansigate.logformat.internal.console.EventPairs;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.trace.StackTraceStyler;
import dev.ansigate.logformat.internal.value.ValueText;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses how each converter's text is written: as a message, a stack trace, a date or any other value. */
final class ConverterSteps {
    private final LayoutSettings layout;
    private final EventTextWriter text;
    private final EventTextWriter textOfUsersConverter;
    private final boolean addsKeyValues;

    ConverterSteps(LayoutSettings layout, ConverterChain chain) {
        this.layout = layout;
        this.text = layout.textWriter();
        this.textOfUsersConverter = layout.textWriterForUsersConverter();
        this.addsKeyValues =
                layout.isDirectConsole() && layout.options().keyValues() && !PatternInspection.showsKeyValues(chain);
    }

    EventTextWriter textWriterFor(ConverterCall call) {
        return ConverterChain.isBuiltIn(call.converter()) ? text : textOfUsersConverter;
    }

    /**
     * Returns the writer for text that comes from the pattern itself. Its escape sequences are kept if ANSI output is
     * on and stripped otherwise, and its control characters are not escaped.
     */
    SegmentWriter trustedWriter(Style style) {
        boolean open = layout.capabilities().shouldEmitAnsi();
        return (written, event, out) -> out.appendAnsi(open ? written : SequenceScanner.strip(written), style);
    }

    Step stepFor(PatternPart.Value value, Style style) {
        ConverterCall call = value.call();
        WidthModifier modifier = WidthModifier.of(call.width());
        SegmentWriter styling = stylingWriter(call, style);
        if (styling != null) {
            Step step = (event, out) -> styling.write(call.read(event), event, out);
            return modifier == null ? step : modifier.around(new Step[] {step}, style);
        }
        // Cache for consoles only. There may be thousands of file appenders, and memory must not grow with them.
        ConverterCache cache = layout.target().destination().isConsole() ? value.cache() : null;
        Step step = new ConverterStep(call, modifier, style, textWriterFor(call), cache);
        return modifier == null && call.converter().getClass() == DateConverter.class
                ? new DateStep(call, style, step)
                : step;
    }

    /** Returns the reader that turns the text of a converter inside a composite into a segment. */
    Segment.Reader readerFor(ConverterCall call, Style style) {
        SegmentWriter cut = SegmentWriter.of(textWriterFor(call), style);
        SegmentWriter whole = Objects.requireNonNullElse(
                stylingWriter(call, style),
                call.endsTheLine() ? SegmentWriter.ofLines(textWriterFor(call), style) : cut);
        WidthModifier modifier = WidthModifier.of(call.width());
        return (event, into) -> into.add(
                new Segment(modifier == null ? call.read(event) : modifier.apply(call.read(event)), style, whole, cut));
    }

    /**
     * Returns the writer that highlights a message, or that styles, folds or indents a stack trace. Returns null if the
     * converter's text only needs sanitizing, as is the default for all text that a program reads.
     */
    private @Nullable SegmentWriter stylingWriter(ConverterCall call, Style style) {
        EventTextWriter writer = textWriterFor(call);
        if (call.converter() instanceof MessageConverter && writer.highlights(style)) {
            Highlighter highlighter = writer.highlighter(style);
            return (message, event, out) -> writer.writeMessage(message, style, highlighter, out);
        }
        boolean changesTraces = writer.highlights(style)
                || layout.foldsTraces()
                || layout.multiline() == EventTextWriter.Multiline.INDENT;
        if (!changesTraces || !(call.converter() instanceof ThrowableHandlingConverter)) {
            return null;
        }
        StackTraceStyler styler = new StackTraceStyler(
                writer,
                style,
                layout.options().applicationPackages(),
                layout.foldsTraces() ? StackTraceStyler.FrameworkFrames.FOLD : StackTraceStyler.FrameworkFrames.KEEP);
        return (trace, event, out) -> {
            if (event.getThrowableProxy() != null) {
                styler.write(trace, ThrowableProxies.snapshot(event.getThrowableProxy()), out);
            } else {
                writer.write(trace, style, out);
            }
        };
    }

    /**
     * Returns the step that writes the event's key-value pairs, if this part is the message and the pairs are to follow
     * it. Otherwise the list is empty.
     */
    List<Step> stepsAfter(PatternPart.Value value, Style style) {
        if (!addsKeyValues || !(value.call().converter() instanceof MessageConverter)) {
            return List.of();
        }
        Style key = text.highlights(style) ? style.and(text.role("key")) : style;
        HiddenKeys hiddenKeys = layout.hiddenKeys();
        return List.of((event, out) -> {
            for (CompactLayout.Pair pair :
                    EventPairs.ofKeyValues(LogEvents.keyValuesOf(event), hiddenKeys, ValueText::ofLogged)) {
                out.append(" ", style);
                text.write(pair.key() + "=", key, out);
                text.write('"' + pair.value() + '"', style, out);
            }
        });
    }
}
