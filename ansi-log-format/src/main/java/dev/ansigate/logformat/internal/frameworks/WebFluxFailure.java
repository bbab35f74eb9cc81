package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spring Boot's sentence for an exception that a WebFlux handler threw. The query string in it may hold secrets. */
final class WebFluxFailure {
    private static final Pattern START = Pattern.compile("(\\[[^]\\s]++]) ++500 Server Error for HTTP ([A-Z]++) \"");

    private WebFluxFailure() {}

    static @Nullable Rewriting rewrite(String message) {
        Matcher start = START.matcher(message);
        int end = message.length() - 1;
        if (!start.lookingAt() || message.indexOf('"', start.end()) != end) {
            return null;
        }
        int query = message.indexOf('?', start.end());
        String path = message.substring(start.end(), query < 0 ? end : query);
        return Rewriting.of(
                Part.plain("Request processing failed: " + start.group(2) + " " + path),
                Part.muted("  " + start.group(1)));
    }
}
