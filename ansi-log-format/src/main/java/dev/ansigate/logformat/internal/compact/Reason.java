package dev.ansigate.logformat.internal.compact;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a request's status does not say. Its texts may come from the request, and are escaped when they are written.
 *
 * @param text follows the handler's name; empty if there is nothing to say
 * @param queries such as {@code 24 queries}, or empty
 */
public record Reason(String text, String queries, List<Row> rows) {

    public static final Reason NONE = of("");

    /** A row below the line, such as a field and what is wrong with it. */
    public record Row(String label, String text) {}

    public static Reason of(String text) {
        return new Reason(text, "", List.of());
    }

    public static Reason of(String text, List<Row> rows) {
        return new Reason(text, "", rows);
    }

    /** This, and then the other. */
    public Reason and(Reason other) {
        return new Reason(
                text.isEmpty() || other.text.isEmpty() ? text + other.text : text + ": " + other.text,
                queries + other.queries,
                Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    /** A copy with each text and label changed. */
    public Reason map(UnaryOperator<String> change) {
        return new Reason(
                change.apply(text),
                queries,
                rows.stream()
                        .map(row -> new Row(change.apply(row.label()), change.apply(row.text())))
                        .toList());
    }
}
