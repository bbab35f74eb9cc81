package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tomcat's sentence around an exception that a servlet or filter threw, which repeats the exception's message. */
final class TomcatWording implements Wording {
    static final Wording INSTANCE = new TomcatWording();

    private static final String LOGGERS = "org.apache.catalina.core.ContainerBase.[";
    private static final String ROOT_CAUSE = "] with root cause";
    private static final Pattern START = Pattern.compile(
            "Servlet\\.service\\(\\) for servlet \\[([^]]++)](?: in context with path \\[[^]]*+])? threw exception");

    private TomcatWording() {}

    @Override
    public @Nullable Rewriting rewrite(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        if (thrown == null || !logger.startsWith(LOGGERS)) {
            return null;
        }
        Matcher start = START.matcher(message);
        if (!start.lookingAt() || !logger.endsWith(".[" + start.group(1) + "]")) {
            return null;
        }
        String rest = message.substring(start.end());
        if (rest.isEmpty()) {
            return Rewriting.of(Part.plain("Request processing failed"));
        }
        if (!rest.startsWith(" [") || !rest.endsWith(ROOT_CAUSE)) {
            return null;
        }
        return Rewriting.of(
                Part.plain(withoutRepetition(rest.substring(2, rest.length() - ROOT_CAUSE.length()), thrown)));
    }

    /**
     * Removes the root cause from the end of Tomcat's description. Tomcat attaches only the root cause to the event, so
     * the text about its wrappers has to stay.
     */
    private static String withoutRepetition(String wrappers, ThrowableSnapshot rootCause) {
        if (wrappers.equals(rootCause.header())) {
            return "Request processing failed";
        }
        for (String repeated : List.of(
                ": " + rootCause.header(), ": " + (rootCause.message().isEmpty() ? "null" : rootCause.message()))) {
            if (wrappers.endsWith(repeated)) {
                return wrappers.substring(0, wrappers.length() - repeated.length());
            }
        }
        return wrappers;
    }
}
