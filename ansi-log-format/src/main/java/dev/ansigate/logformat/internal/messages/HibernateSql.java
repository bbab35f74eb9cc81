package dev.ansigate.logformat.internal.messages;

import dev.ansigate.logformat.internal.messages.Rewriting.Part;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The statements and bound values of Hibernate 6.2 and later. A statement on one line needs no rewriting. */
final class HibernateSql {
    private static final String NEW_LINE = "\n    ";
    private static final Pattern BINDING = Pattern.compile("binding parameter \\((\\d++):([^)\\s]++)\\) <- \\[");

    private HibernateSql() {}

    /** With {@code format_sql}, Hibernate starts a new line and indents all by four, which the message column does too. */
    static @Nullable Rewriting formattedStatement(String message) {
        if (!message.startsWith(NEW_LINE) && !message.startsWith("\r" + NEW_LINE)) {
            return null;
        }
        for (int end = message.indexOf('\n'); end >= 0; end = message.indexOf('\n', end + 1)) {
            if (!message.startsWith(NEW_LINE, end)) {
                return null;
            }
        }
        return Rewriting.of(Part.plain(message.replace(NEW_LINE, "\n").strip()));
    }

    static @Nullable Rewriting boundValue(String message) {
        Matcher binding = BINDING.matcher(message);
        if (!binding.lookingAt() || !message.endsWith("]")) {
            return null;
        }
        String type = binding.group(2);
        String value = message.substring(binding.end(), message.length() - 1);
        // Hibernate logs NULL and the string "null" alike.
        boolean isText = (type.endsWith("CHAR") || type.endsWith("CLOB")) && !value.equals("null");
        return Rewriting.of(
                Part.muted("?" + binding.group(1) + " = "),
                isText ? new Part("'" + value + "'", "string") : Part.plain(value),
                Part.muted("  " + type));
    }
}
