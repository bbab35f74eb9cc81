package dev.ansigate.logformat.internal.throwable;

import java.util.List;
import java.util.regex.Pattern;

/** Takes out of a wrapper's message what it merely repeats of its cause. */
public final class WrapperMessages {
    /** Words that lead up to the cause's message, and mean nothing without it. */
    private static final List<String> LEAD_INS =
            List.of(" due to", " because of", " because", " caused by", " with message", " nested exception is");

    private static final Pattern PACKAGE =
            Pattern.compile("\\A(?:[a-z]\\w{0,50}\\.){1,20}(?=[A-Z][\\w$]{0,200}(?:Exception|Error)\\b)");
    private static final int SHORTEST_LEFT_OUT = 20;
    private static final int LONGEST_SEARCHED = 1000;

    private WrapperMessages() {}

    public static String withoutCause(ThrowableSnapshot thrown) {
        String message = thrown.message();
        ThrowableSnapshot cause = thrown.cause();
        if (cause == null || cause.circular()) {
            return message;
        }
        String repeated = cause.message();
        for (String end : repeated.isEmpty()
                ? List.of(cause.className(), "null")
                : List.of(cause.className() + ": " + repeated, repeated)) {
            if (message.equals(end)) {
                return "";
            }
            if (message.endsWith(" " + end)) {
                String before = message.substring(0, message.length() - end.length() - 1);
                String own = withoutLeadIn(withoutEnd(before, ":"));
                if (own.length() < before.length()) {
                    return own;
                }
            }
        }
        // The cause's message may also stand in the middle: Hibernate follows it with the SQL statement.
        boolean isSearchedFor = repeated.length() >= SHORTEST_LEFT_OUT && repeated.length() <= LONGEST_SEARCHED;
        return isSearchedFor ? message.replace(repeated, "...") : message;
    }

    /** Removes the package from an exception's class name at the start of the text. */
    public static String withoutLeadingPackage(String text) {
        return PACKAGE.matcher(text).replaceFirst("");
    }

    private static String withoutLeadIn(String text) {
        for (String leadIn : LEAD_INS) {
            if (text.endsWith(leadIn)) {
                return withoutEnd(withoutEnd(withoutEnd(text, leadIn), ";"), ",");
            }
        }
        return text;
    }

    private static String withoutEnd(String text, String end) {
        return text.endsWith(end) ? text.substring(0, text.length() - end.length()) : text;
    }
}
