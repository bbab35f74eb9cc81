package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.ReplacingCompositeConverter;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.logback.internal.analyze.ConverterCall;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a composite such as {@code %replace} on the plain text of its body, which is read once. What it leaves alone
 * keeps its style and its rules for sanitizing, and what it writes takes the style of what stood there.
 */
public final class CompositeEvaluator implements Segment.Reader {

    private final ConverterCall call;
    private final CompositeConverter<ILoggingEvent> converter;
    private final Segment.Reader body;
    private final Style outer;
    private final EventTextWriter text;
    private final Function<Style, SegmentWriter> trusted;

    /** Of Logback's own {@code %replace}, where the place and the origin of every change are known. */
    private final @Nullable Pattern regex;

    private final String replacement;

    /** @param trusted gives the writer for text that is the pattern's own */
    public CompositeEvaluator(
            PatternPart.Composite composite,
            Segment.Reader body,
            Style outer,
            EventTextWriter text,
            Function<Style, SegmentWriter> trusted) {
        this.trusted = trusted;
        this.call = composite.call();
        this.converter = composite.converter();
        this.body = body;
        this.outer = outer;
        this.text = text;
        boolean replaces =
                FirstEventReporter.classOf(converter) == ReplacingCompositeConverter.class && converter.isStarted();
        this.regex =
                replaces ? Pattern.compile(LogbackReflection.options(converter).get(0)) : null;
        this.replacement = replaces ? LogbackReflection.options(converter).get(1) : "";
    }

    @Override
    public void read(ILoggingEvent event, List<Segment> into) {
        int known = into.size();
        try {
            List<Segment> before = new ArrayList<>();
            body.read(event, before);
            String plain = Segment.textOf(before);
            if (regex != null) {
                replace(regex.matcher(plain), plain.length(), new Segment.Slicer(before), into);
            } else {
                compare(
                        plain,
                        call.orNullText(LogbackReflection.transform(converter, event, plain)),
                        new Segment.Slicer(before),
                        into);
            }
        } catch (RuntimeException e) {
            into.subList(known, into.size()).clear();
            into.add(new Segment(call.failed(e), outer, SegmentWriter.of(text, outer)));
        }
    }

    private void replace(Matcher match, int length, Segment.Slicer before, List<Segment> into) {
        StringBuilder expanded = new StringBuilder();
        int copied = 0;
        while (match.find()) {
            before.copy(copied, match.start(), into);
            expanded.setLength(0);
            match.appendReplacement(expanded, replacement);
            Style style = before.styleAt(match.start(), outer);
            into.add(new Segment(
                    expanded.substring(match.start() - copied),
                    style,
                    mayQuoteControls(match) ? changed(style, match.end() == length) : trusted.apply(style)));
            copied = match.end();
        }
        before.copy(copied, length, into);
    }

    /** The replacement is the pattern's own text, unless it brings in a group that holds controls. */
    private boolean mayQuoteControls(Matcher match) {
        for (int i = replacement.contains("$0") ? 0 : 1; replacement.contains("$") && i <= match.groupCount(); i++) {
            if (match.group(i) != null && !Sanitizer.isOneCleanLine(match.group(i))) {
                return true;
            }
        }
        return false;
    }

    /** Of any other composite, only what is the same at either end is known. */
    private void compare(String plain, String result, Segment.Slicer before, List<Segment> into) {
        int shorter = Math.min(plain.length(), result.length());
        int head = 0;
        int tail = 0;
        // A colour converter of the user's puts sequences around the text, and they have to be read as one with it.
        if (result.equals(plain) || !SequenceScanner.containsSequence(result)) {
            while (head < shorter && plain.charAt(head) == result.charAt(head)) {
                head++;
            }
            while (tail < shorter - head
                    && plain.charAt(plain.length() - 1 - tail) == result.charAt(result.length() - 1 - tail)) {
                tail++;
            }
        }
        before.copy(0, head, into);
        if (head + tail < result.length()) {
            Style style = before.styleAt(head, outer);
            into.add(new Segment(result.substring(head, result.length() - tail), style, changed(style, tail == 0)));
        }
        before.copy(plain.length() - tail, plain.length(), into);
    }

    private SegmentWriter changed(Style style, boolean last) {
        return last && call.endsTheLine() ? SegmentWriter.ofLines(text, style) : SegmentWriter.of(text, style);
    }
}
