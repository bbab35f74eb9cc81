package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The statements and bound values of Hibernate 6.2 and later. A statement on one line needs no rewriting. */
final class HibernateWording implements Wording {
    static final Wording INSTANCE = new HibernateWording();

    private static final String STATEMENTS = "org.hibernate.SQL";
    private static final String NEW_LINE = "\n    ";
    private static final Pattern BINDING = Pattern.compile("binding parameter \\((\\d++):([^)\\s]++)\\) <- \\[");

    private HibernateWording() {}

    @Override
    public @Nullable Rewriting rewrite(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        return switch (logger) {
            case STATEMENTS -> formattedStatement(message);
            case "org.hibernate.orm.jdbc.bind" -> boundValue(message);
            default -> null;
        };
    }

    @Override
    public @Nullable String statementIn(String logger, String message) {
        return logger.equals(STATEMENTS) ? message : null;
    }

    /**
     * With {@code format_sql}, Hibernate starts a statement on a new line and indents every line by four spaces. Both
     * are removed, since the message column already sets the statement apart.
     */
    private static @Nullable Rewriting formattedStatement(String message) {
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

    private static @Nullable Rewriting boundValue(String message) {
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
