package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ResourceLine;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Flyway wraps an SQL exception in a block of labelled lines, which repeats that exception's message up to twice. */
final class FlywayWording implements Wording {

    private static final int LONGEST = 20_000;
    private static final Pattern BLOCK =
            Pattern.compile("\\s*+([^\\n]++)\\n-++\\nSQL State  : (\\S*+)\\nError Code : (\\S++)\\nMessage    : ");
    private static final Pattern SCRIPT = Pattern.compile(
            "\\s*+Location   : ([^\\n(]+\\.sql) \\([^\\n]*\\)\\nLine       : (\\d{1,7})\\nStatement  : (?:Run Flyway with -X [^\\n]*)?");

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        ThrowableSnapshot thrown = exception.thrown();
        ThrowableSnapshot cause = thrown.cause();
        if (!thrown.className().startsWith("org.flywaydb.")
                || cause == null
                || thrown.message().length() > LONGEST) {
            return exception;
        }
        String message = thrown.message().replace("\r\n", "\n");
        String repeated = cause.message().replace("\r\n", "\n").strip();
        Matcher block = BLOCK.matcher(message);
        if (!block.lookingAt() || !message.startsWith(repeated, block.end())) {
            return exception;
        }
        String reason = block.group(1).replace(": " + repeated, "") + " (SQL state " + block.group(2)
                + (block.group(3).equals("0") ? "" : ", code " + block.group(3)) + ")";
        String rest = message.substring(block.end() + repeated.length());
        Matcher script = SCRIPT.matcher(rest);
        if (!script.lookingAt()) {
            return rest.isBlank() ? exception.withMessage(reason) : exception;
        }
        String statement = rest.substring(script.end()).strip();
        return exception
                .withMessage(statement.isEmpty() || repeated.contains(statement) ? reason : reason + "\n" + statement)
                .withScript(new ResourceLine(script.group(1), Integer.parseInt(script.group(2)), /* secret= */ false));
    }
}
