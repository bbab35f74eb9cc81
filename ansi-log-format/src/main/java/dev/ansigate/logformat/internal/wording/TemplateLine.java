package dev.ansigate.logformat.internal.wording;

/**
 * The place in a template that the message of an exception names.
 *
 * @param reason the message without the place
 * @param resource the template's name on the class path under Spring Boot's default prefix and suffix. It comes from
 *     a message, and so cannot be trusted
 */
public record TemplateLine(String reason, String resource, int line, int column) {

    /** Whether the reason ends in a quoted expression that this line of a template has. */
    public boolean quotesExpressionIn(String templateLine) {
        int start = reason.indexOf(": \"") + 3;
        return start >= 3
                && start < reason.length() - 1
                && reason.endsWith("\"")
                && templateLine.contains(reason.substring(start, reason.length() - 1));
    }
}
