package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.WrapperMessages;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spring's warning that a context will not start. The event has no throwable, only the outermost exception's message. That
 * repeats the messages of the causes, down to the first wrapper that does not quote its cause. The failure itself is
 * logged later.
 */
final class CancelledRefresh {

    private static final String START =
            "Exception encountered during context initialization - cancelling refresh attempt: ";
    private static final String BEAN = "Error creating bean with name '";
    private static final Pattern INNERMOST =
            Pattern.compile("([^']{1,300})'(?: defined in (?:[a-zA-Z ]{1,30}\\[[^]]{0,2000}]|[\\w.$]{1,400}))?:? ?");

    /** How the messages of wrappers that omit their cause start, and the step that each names. */
    private static final Map<String, String> STEPS = Map.of(
            "Failed to start bean ", "starting bean ",
            "Unable to start web server", "starting the web server",
            "Unable to start reactive web server", "starting the web server",
            "Failed to execute database script", "running a database script");

    private static final Pattern FACTORY_METHOD = Pattern.compile(
            "\\AFailed to instantiate \\[[\\w.$]{1,400}+]: Factory method '[^']{1,200}+' threw exception with message: (?!null\\z)");
    private static final Pattern EXCEPTION_TYPE = Pattern.compile("\\A[\\w.$]{1,300}+(?<=Exception): ");
    private static final Pattern BINDING =
            Pattern.compile("Could not bind properties to ('[^']{1,300}+') : prefix=.*+");
    private static final int MOST_ROWS = 2;

    private CancelledRefresh() {}

    static @Nullable Rewriting rewrite(String message, HiddenKeys hiddenKeys) {
        if (!message.startsWith(START)) {
            return null;
        }
        String failure = InvalidPropertyValue.messageWithoutSecret(message.substring(START.length()), hiddenKeys);
        int bean = failure.lastIndexOf(BEAN);
        Matcher innermost = INNERMOST.matcher(failure).region(bean < 0 ? 0 : bean + BEAN.length(), failure.length());
        boolean named = bean >= 0 && innermost.lookingAt();
        String reason = FACTORY_METHOD
                .matcher(failure.substring(named ? innermost.end() : 0))
                .replaceFirst("")
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        String step = named && (reason.isEmpty() || reason.equals("Invocation of init method failed"))
                ? "creating bean '" + innermost.group(1) + "'"
                : stepIn(EXCEPTION_TYPE.matcher(reason).replaceFirst(""));
        String text = step != null
                ? "Start-up cancelled while " + step
                : "Start-up cancelled: " + WrapperMessages.withoutLeadingPackage(reason);
        return Rewriting.of(Part.plain(text)).cutTo(MOST_ROWS);
    }

    /** Returns the step that failed if the message tells no more than that, so that it does not pass for the reason. */
    private static @Nullable String stepIn(String message) {
        Matcher binding = BINDING.matcher(message);
        if (binding.matches()) {
            return "binding properties to " + binding.group(1);
        }
        for (Map.Entry<String, String> step : STEPS.entrySet()) {
            if (message.startsWith(step.getKey())) {
                return step.getValue() + message.substring(step.getKey().length());
            }
        }
        return null;
    }
}
