package dev.ansigate.logformat.internal.exceptions;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Flyway's block of labelled lines around an SQL exception, which says that exception's message up to twice.
 *
 * @param reason what the block adds to its cause
 * @param place null unless a script has failed
 */
public record FlywayFailure(String reason, @Nullable ResourceLine place) {

    private static final int LONGEST = 20_000;
    private static final Pattern BLOCK =
            Pattern.compile("\\s*+([^\\n]++)\\n-++\\nSQL State  : (\\S*+)\\nError Code : (\\S++)\\nMessage    : ");
    private static final Pattern SCRIPT = Pattern.compile(
            "\\s*+Location   : ([^\\n(]+\\.sql) \\([^\\n]*\\)\\nLine       : (\\d{1,7})\\nStatement  : (?:Run Flyway with -X [^\\n]*)?");

    /** Null for any other exception or wording. */
    public static @Nullable FlywayFailure of(ThrowableSnapshot thrown) {
        ThrowableSnapshot cause = thrown.cause();
        if (!thrown.className().startsWith("org.flywaydb.")
                || cause == null
                || thrown.message().length() > LONGEST) {
            return null;
        }
        String message = thrown.message().replace("\r\n", "\n");
        String repeated = cause.message().replace("\r\n", "\n").strip();
        Matcher block = BLOCK.matcher(message);
        if (!block.lookingAt() || !message.startsWith(repeated, block.end())) {
            return null;
        }
        String reason = block.group(1).replace(": " + repeated, "") + " (SQL state " + block.group(2)
                + (block.group(3).equals("0") ? "" : ", code " + block.group(3)) + ")";
        String rest = message.substring(block.end() + repeated.length());
        Matcher script = SCRIPT.matcher(rest);
        if (!script.lookingAt()) {
            return rest.isBlank() ? new FlywayFailure(reason, null) : null;
        }
        String statement = rest.substring(script.end()).strip();
        return new FlywayFailure(
                statement.isEmpty() || repeated.contains(statement) ? reason : reason + "\n" + statement,
                new ResourceLine(script.group(1), Integer.parseInt(script.group(2)), /* secret= */ false));
    }
}
