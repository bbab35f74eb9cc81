package dev.ansigate.logformat.internal.frameworks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spring's description of a test's context lists all its settings, in over a thousand characters. */
final class TestContextDescription {

    private static final Pattern START = Pattern.compile(
            "\\[\\w{0,20}MergedContextConfiguration@\\p{XDigit}{1,8} testClass = (?:[\\w$]{1,100}\\.){0,20}([\\w$]{1,200}), ");

    private TestContextDescription() {}

    /**
     * Replaces a context's description at the end of the message with the name of the test class. Any other message is
     * returned as it is.
     */
    static String shorten(String message) {
        if (!message.endsWith("parent = null]") && !message.endsWith("parent = null]]")) {
            return message;
        }
        Matcher description = START.matcher(message);
        return description.find() ? message.substring(0, description.start()) + description.group(1) : message;
    }
}
