package dev.ansigate.logformat.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is shown in place of a framework's message. Its text still comes from the event, and has to be sanitized.
 *
 * @param message what stands in the message column
 * @param rows further lines in the message column
 * @param report the lines below those, that take the whole width
 * @param mostRows the number of rows to which the message is cut
 * @param listsErrors whether it names the invalid fields or parameters, so that a request's line need not repeat them
 */
public record Rewriting(List<Part> message, List<Line> rows, List<Line> report, int mostRows, boolean listsErrors) {

    public Rewriting(List<Part> message, List<Line> rows, List<Line> report) {
        this(message, rows, report, Integer.MAX_VALUE, /* listsErrors= */ false);
    }

    /**
     * A piece of text and the theme role that styles it. If the role is null, the text is highlighted like any message.
     */
    public record Part(String text, @Nullable String role) {
        public static Part plain(String text) {
            return new Part(text, null);
        }

        public static Part muted(String text) {
            return new Part(text, "muted");
        }

        public static Part heading(String text) {
            return new Part(text, "heading");
        }
    }

    /**
     * One line below the message.
     *
     * @param hang how much further than its first row the line's other rows are indented, if it wraps
     * @param source a line of a file to show below this line, or null
     */
    public record Line(int hang, List<Part> parts, @Nullable ResourceLine source) {
        public static final Line BLANK = new Line(0, List.of(), null);

        public static Line of(int hang, Part... parts) {
            return new Line(hang, List.of(parts), null);
        }
    }

    public static Rewriting of(Part... message) {
        return new Rewriting(List.of(message), List.of(), List.of());
    }

    public Rewriting followedBy(Part last) {
        List<Part> parts = new ArrayList<>(message);
        parts.add(last);
        return new Rewriting(parts, rows, report, mostRows, listsErrors);
    }

    public Rewriting cutTo(int rowsOfTheMessage) {
        return new Rewriting(message, rows, report, rowsOfTheMessage, listsErrors);
    }

    public Rewriting asListOfErrors() {
        return new Rewriting(message, rows, report, mostRows, /* listsErrors= */ true);
    }
}
