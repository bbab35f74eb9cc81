package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.style.Style;
import java.util.List;

/**
 * Text inside a composite, as its converter gave it. A mask has to see what it sees without AnsiGate, so the text is
 * sanitized and styled only after the composite has had its turn.
 *
 * @param whole writes the text if it comes through unchanged
 * @param cut writes what is left of it otherwise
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

    /** Goes through the text of several segments from start to end. */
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
                Segment segment = at(position);
                int length = segment.text().length();
                int end = Math.min(to - start, length);
                boolean all = position == start && end == length;
                // What follows a cut must not pass for the start of a line, so only an intact end keeps its writer.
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
            Segment segment = segments.isEmpty() ? null : at(position);
            return segment != null && position < start + segment.text().length() ? segment.style() : pastTheEnd;
        }

        private Segment at(int position) {
            while (index < segments.size() - 1
                    && position >= start + segments.get(index).text().length()) {
                start += segments.get(index++).text().length();
            }
            return segments.get(index);
        }
    }
}
