package dev.ansigate.logformat.internal.notice;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the line of a request, job or message says after its duration. Its texts may come from a client, so they are cut to a bounded size here, and
 * escaped when they are written.
 *
 * @param text follows the handler's name; empty if there is nothing to say
 * @param counts such as {@code 24 queries}, or empty
 * @param rows the rows below the line
 * @param omittedRows how many further rows there would be
 */
public record Reason(String text, String counts, List<Row> rows, int omittedRows) {
    /** Further rows are only counted. */
    public static final int MOST_ROWS = 5;

    public static final Reason NONE = of("");

    private static final int LONGEST_TEXT = 1000;

    /** A row below the line, such as a field and what is wrong with it.
     *
     * @param detail follows the text, on a second row if need be; or empty
     * @param callSite is named on a second row
     */
    public record Row(
            String label,
            String text,
            String detail,
            @Nullable CallSite callSite) {
        public Row(String label, String text) {
            this(label, text, "", null);
        }

        public Row {
            label = cut(label);
            text = cut(text);
        }
    }

    public Reason {
        text = cut(text);
        omittedRows += Math.max(0, rows.size() - MOST_ROWS);
        rows = List.copyOf(rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
    }

    public static Reason of(String text) {
        return of(text, List.of());
    }

    public static Reason of(String text, List<Row> rows) {
        return new Reason(text, "", rows, 0);
    }

    /** Returns a reason with this one's text, counts and rows, each followed by those of {@code other}. */
    public Reason and(Reason other) {
        return new Reason(
                joined(text, ": ", other.text),
                joined(counts, "  ", other.counts),
                Stream.concat(rows.stream(), other.rows.stream()).toList(),
                omittedRows + other.omittedRows);
    }

    /** Returns a copy in which the function has been applied to the text, and to the text of each row. */
    public Reason map(UnaryOperator<String> change) {
        return new Reason(
                change.apply(text),
                counts,
                rows.stream()
                        .map(row -> new Row(row.label(), change.apply(row.text()), row.detail(), row.callSite()))
                        .toList(),
                omittedRows);
    }

    private static String joined(String first, String separator, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }
}
