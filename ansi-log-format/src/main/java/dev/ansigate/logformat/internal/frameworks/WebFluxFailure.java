package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.secrets.PathParameters;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The sentences with which Spring Boot and WebFlux log an exception that a handler threw. They quote the request's query
 * string, which may hold secrets.
 */
final class WebFluxFailure {
    private static final Pattern SERVER_ERROR =
            Pattern.compile("(\\[[^]\\s]++]) ++500 Server Error for HTTP ([A-Z]++) \"([^\"]*+)\"");
    private static final Pattern AFTER_COMMIT_START = Pattern.compile("(\\[[^]\\s]++]) ++Error \\[");
    private static final Pattern AFTER_COMMIT_END = Pattern.compile(
            "] for HTTP ([A-Z]++) \"([^\"]*+)\", but ServerHttpResponse already committed (\\([^)]*+\\))");

    private WebFluxFailure() {}

    static @Nullable Rewriting rewrite(String message, HiddenKeys hiddenKeys) {
        Matcher error = SERVER_ERROR.matcher(message);
        if (!error.matches()) {
            return afterCommit(message, hiddenKeys);
        }
        return Rewriting.of(
                Part.plain("Request processing failed: " + error.group(2) + " " + pathOf(error.group(3), hiddenKeys)),
                Part.muted("  " + error.group(1)));
    }

    /** This event has no throwable, so the exception's text stays in the message. */
    private static @Nullable Rewriting afterCommit(String message, HiddenKeys hiddenKeys) {
        Matcher start = AFTER_COMMIT_START.matcher(message);
        int exceptionEnd = message.lastIndexOf("] for HTTP ");
        if (!start.lookingAt() || exceptionEnd < start.end()) {
            return null;
        }
        Matcher end = AFTER_COMMIT_END.matcher(message).region(exceptionEnd, message.length());
        if (!end.matches()) {
            return null;
        }
        return Rewriting.of(
                Part.plain("Request processing failed after the response was committed " + end.group(3) + ": "
                        + end.group(1) + " " + pathOf(end.group(2), hiddenKeys) + ": "
                        + message.substring(start.end(), exceptionEnd)),
                Part.muted("  " + start.group(1)));
    }

    /** Drops the query string, and parameters such as {@code ;jsessionid=…} if one of them is a secret. */
    private static String pathOf(String target, HiddenKeys hiddenKeys) {
        int query = target.indexOf('?');
        String path = query < 0 ? target : target.substring(0, query);
        return hiddenKeys.hidesPartOf(path) ? PathParameters.removeFrom(path) : path;
    }
}
