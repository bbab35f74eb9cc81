package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.throwable.WrapperMessages;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spring's warning that a context will not start. It repeats the message of each exception, and the failure itself follows. */
final class CancelledRefresh {

    private static final String START =
            "Exception encountered during context initialization - cancelling refresh attempt: ";
    private static final String BEAN = "Error creating bean with name '";
    private static final Pattern INNERMOST =
            Pattern.compile("([^']{1,300})'(?: defined in (?:[a-zA-Z ]{1,30}\\[[^]]{0,2000}]|[\\w.$]{1,400}))?:? ?");

    private CancelledRefresh() {}

    static @Nullable Rewriting rewrite(String message) {
        if (!message.startsWith(START)) {
            return null;
        }
        String failure = message.substring(START.length());
        int bean = failure.lastIndexOf(BEAN);
        Matcher innermost = INNERMOST.matcher(failure).region(bean < 0 ? 0 : bean + BEAN.length(), failure.length());
        boolean named = bean >= 0 && innermost.lookingAt();
        String reason = failure.substring(named ? innermost.end() : 0)
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        return new Rewriting(
                List.of(Part.plain("Start-up cancelled: "
                        + (reason.isEmpty() && named
                                ? "bean '" + innermost.group(1) + "'"
                                : WrapperMessages.withoutLeadingPackage(reason)))),
                List.of(),
                List.of(),
                2);
    }
}
