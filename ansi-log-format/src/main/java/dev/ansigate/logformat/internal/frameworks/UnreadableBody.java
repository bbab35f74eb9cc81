package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import dev.ansigate.logformat.internal.wording.ValidationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the message of an {@code HttpMessageNotReadableException}, which is mostly that of Jackson 2 or 3. */
final class UnreadableBody {
    private static final String JSON = "JSON parse error: ";
    private static final Pattern WRONG_STRING =
            Pattern.compile("Cannot deserialize value of type `([\\w.$]{1,300}+)` from String (?=\")");
    private static final String VALUE_END = "\": ";
    private static final Pattern NO_DETAIL = Pattern.compile("not a valid `?[\\w.$]{1,300}+`? value");

    private UnreadableBody() {}

    static Rewriting rewrite(String message, HiddenKeys hiddenKeys) {
        String reason = message.startsWith(JSON) ? message.substring(JSON.length()) : message;
        Matcher wrong = WRONG_STRING.matcher(reason);
        int valueEnd = wrong.lookingAt() ? reason.indexOf(VALUE_END, wrong.end() + 1) : -1;
        if (valueEnd >= 0) {
            String value = reason.substring(wrong.end(), valueEnd + 1);
            String detail = reason.substring(valueEnd + VALUE_END.length());
            String problem = " " + ValidationError.notA(wrong.group(1));
            reason = hiddenKeys.hidesPartOf(reason.substring(wrong.end()))
                    ? "a value" + problem
                    : value + problem + (NO_DETAIL.matcher(detail).matches() ? "" : ": " + detail);
        }
        return Rewriting.of(Part.plain("Unreadable body: " + reason));
    }
}
