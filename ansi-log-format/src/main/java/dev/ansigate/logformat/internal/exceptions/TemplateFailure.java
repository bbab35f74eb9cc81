package dev.ansigate.logformat.internal.exceptions;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The place in a template that ends a message of Thymeleaf's.
 *
 * @param reason the message without the place
 * @param resource the template's name on the class path under Spring Boot's default prefix and suffix. It comes from
 *     a message, and so cannot be trusted
 */
public record TemplateFailure(String reason, String resource, int line, int column) {
    private static final String START = " (template: \"";
    private static final Pattern PLACE = Pattern.compile(Pattern.quote(START)
            + "(?:class path resource \\[([^\"\\]]{1,300})]|([^\"]{1,300}))\" - line (\\d{1,7}), col (\\d{1,7})\\)");
    private static final Pattern EXTENSION = Pattern.compile(".*\\.(?:html|xml|txt|js|css)");

    public static @Nullable TemplateFailure of(String className, String message) {
        int start = className.startsWith("org.thymeleaf.exceptions.") ? message.lastIndexOf(START) : -1;
        if (start < 0) {
            return null;
        }
        Matcher place = PLACE.matcher(message).region(start, message.length());
        if (!place.matches()) {
            return null;
        }
        String name = place.group(1) != null
                ? place.group(1)
                : "templates/" + place.group(2).replaceFirst("^/", "");
        return new TemplateFailure(
                message.substring(0, start),
                EXTENSION.matcher(name).matches() ? name : name + ".html",
                Integer.parseInt(place.group(3)),
                Integer.parseInt(place.group(4)));
    }

    /** Whether the reason ends in a quoted expression that this line of a template has. */
    public boolean quotesExpressionIn(String templateLine) {
        int start = reason.indexOf(": \"") + 3;
        return start >= 3
                && start < reason.length() - 1
                && reason.endsWith("\"")
                && templateLine.contains(reason.substring(start, reason.length() - 1));
    }
}
