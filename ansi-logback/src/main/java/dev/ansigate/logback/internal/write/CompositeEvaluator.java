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
 * Runs a composite converter such as {@code %replace} on the plain text of its body, whose converters run only once.
 * Text that the composite leaves unchanged keeps its style and its rules for sanitizing. Text that it inserts takes the
 * style of the text that stood in that place.
 */
public final class CompositeEvaluator implements Segment.Reader {

    private final ConverterCall call;
    private final CompositeConverter<ILoggingEvent> converter;
    private final Segment.Reader body;
    private final Style outer;
    private final EventTextWriter text;
    private final Function<Style, SegmentWriter> trusted;

    /**
     * The regular expression of Logback's own {@code %replace}, or null for any other composite. Applying it here shows
     * where each change is, and whether the new text comes from the pattern or from the event.
     */
    private final @Nullable Pattern regex;

    private final String replacement;

    /**
     * Creates the evaluator of one composite.
     *
     * @param outer the style in force around the composite
     * @param trusted gives the writer for text that comes from the pattern itself, and not from an event
     */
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
                keepUnchangedEnds(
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
                    mayQuoteControls(match)
                            ? writerForChangedText(style, match.end() == length)
                            : trusted.apply(style)));
            copied = match.end();
        }
        before.copy(copied, length, into);
    }

    /**
     * Returns whether the replacement may refer to a matched group that holds control characters. If it does not, the
     * replacement is trusted as the pattern's own text.
     */
    private boolean mayQuoteControls(Matcher match) {
        for (int i = replacement.contains("$0") ? 0 : 1; replacement.contains("$") && i <= match.groupCount(); i++) {
            if (match.group(i) != null && !Sanitizer.isOneCleanLine(match.group(i))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Adds the segments for the result of any composite other than Logback's {@code %replace}. What such a composite
     * changed is not known, so only the prefix and suffix that its result shares with its input keep their segments.
     */
    private void keepUnchangedEnds(String plain, String result, Segment.Slicer before, List<Segment> into) {
        int shorter = Math.min(plain.length(), result.length());
        int head = 0;
        int tail = 0;
        // A user's colour converter wraps the text in escape sequences. Such a result is not split, since the sequences
        // have to be read together with the text that they colour.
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
            into.add(new Segment(
                    result.substring(head, result.length() - tail), style, writerForChangedText(style, tail == 0)));
        }
        before.copy(plain.length() - tail, plain.length(), into);
    }

    private SegmentWriter writerForChangedText(Style style, boolean last) {
        return last && call.endsTheLine() ? SegmentWriter.ofLines(text, style) : SegmentWriter.of(text, style);
    }
}
