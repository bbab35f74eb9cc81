package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.style.Style;
import java.util.List;

/**
 * A piece of text inside a composite converter, exactly as its own converter returned it. A composite that masks has to
 * see the same text as without AnsiGate, so the text is sanitized and styled only after the composite has run.
 *
 * @param whole writes the text if the composite leaves its end intact
 * @param cut writes what is left of the text if the composite removes its end
 */
public record Segment(String text, Style style, SegmentWriter whole, SegmentWriter cut) {

    /** Adds the segments of one part of a pattern. */
    public interface Reader {

        void read(ILoggingEvent event, List<Segment> into);
    }

    public Segment(String text, Style style, SegmentWriter writer) {
        this(text, style, writer, writer);
    }

    public static String textOf(List<Segment> segments) {
        if (segments.size() == 1) {
            return segments.get(0).text();
        }
        StringBuilder text = new StringBuilder();
        for (Segment segment : segments) {
            text.append(segment.text());
        }
        return text.toString();
    }

    /**
     * Copies ranges out of the joined text of several segments. It only moves forward, so ranges must be asked for in
     * order.
     */
    static final class Slicer {

        private final List<Segment> segments;
        private int index;
        private int start;

        Slicer(List<Segment> segments) {
            this.segments = segments;
        }

        void copy(int from, int to, List<Segment> into) {
            int position = from;
            while (position < to) {
                Segment segment = advanceTo(position);
                int length = segment.text().length();
                int end = Math.min(to - start, length);
                boolean all = position == start && end == length;
                // The "whole" writer takes a final line break for the pattern's, and does not mark the line after it.
                // Text after a cut must not pass for a new log line, so a piece keeps that writer only if its end is
                // intact.
                into.add(
                        all
                                ? segment
                                : new Segment(
                                        segment.text().substring(position - start, end),
                                        segment.style(),
                                        end == length ? segment.whole() : segment.cut(),
                                        segment.cut()));
                position = start + end;
            }
        }

        Style styleAt(int position, Style pastTheEnd) {
            Segment segment = segments.isEmpty() ? null : advanceTo(position);
            return segment != null && position < start + segment.text().length() ? segment.style() : pastTheEnd;
        }

        private Segment advanceTo(int position) {
            while (index < segments.size() - 1
                    && position >= start + segments.get(index).text().length()) {
                start += segments.get(index++).text().length();
            }
            return segments.get(index);
        }
    }
}
